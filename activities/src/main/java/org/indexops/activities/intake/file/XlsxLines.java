package org.indexops.activities.intake.file;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Streams a workbook's sheet as the text that a CSV file would hold. */
final class XlsxLines {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_PART = Pattern.compile("[dyDY]");

  private XlsxLines() {}

  static void read(Path file, TableName table, Consumer<Line> lines) throws IOException {
    try (ReadableWorkbook book =
            new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        Stream<Row> rows = sheet(book, table).openStream()) {
      int width = 0;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Line line = line(each.next(), width);
        if (width == 0 && !line.isBlank()) {
          width = line.cells().size();
        }
        lines.accept(line);
      }
    } catch (ExcelReaderException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Sheet sheet(ReadableWorkbook book, TableName table) throws IOException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : book.getSheets().toList()) {
      if (sheet.getName().equalsIgnoreCase(table.code())) {
        return sheet;
      }
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.anyMatch(row -> !line(row, 0).isBlank())) {
          filled.add(sheet);
        }
      }
    }
    if (filled.size() != 1) {
      throw new UnreadableException(
          0, "expected one sheet with data, or a sheet named " + table.code());
    }
    return filled.get(0);
  }

  /** A sheet leaves out trailing empty cells, so rows are cut or padded to the header's width. */
  private static Line line(Row row, int width) {
    return new Line(
        row.getRowNum(),
        IntStream.range(0, width == 0 ? row.getCellCount() : width)
            .mapToObj(
                i -> i < row.getCellCount() && row.getCell(i) != null ? text(row.getCell(i)) : "")
            .toList());
  }

  private static String text(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      String text =
          Objects.toString(cell.getValue(), Objects.requireNonNullElse(cell.getRawValue(), ""));
      // A formula with no saved result must not pass for an empty cell.
      return cell.getRawValue() == null && text.isEmpty() && cell.getFormula() != null
          ? "=" + cell.getFormula()
          : text;
    }
    String format =
        LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")).replaceAll("");
    if (DATE_PART.matcher(format).find() || Objects.equals(cell.getDataFormatId(), 14)) {
      LocalDateTime time = cell.asDate();
      return time.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? time.toLocalDate().toString()
          : time.toString();
    }
    String digits = number.stripTrailingZeros().toPlainString();
    // The format 000000 is how a sheet keeps the zeros of an id such as 005930.
    return format.matches("0+") && digits.matches("[0-9]+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }
}
