package org.indexops.intake.file;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.indexops.intake.cell.Line;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of a workbook. */
final class XlsxLines implements Lines {
  private final ReadableWorkbook book;
  private final Sheet sheet;
  private final Iterator<Row> rows;

  private XlsxLines(ReadableWorkbook book, Feed feed, Headings headings) throws IOException {
    this.book = book;
    this.sheet = sheet(book, feed, headings);
    this.rows = sheet.openStream().iterator();
  }

  static XlsxLines open(Path file, Feed feed, Headings headings) throws IOException {
    WorkbookSize.check(file);
    ReadableWorkbook book = null;
    try {
      book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
      return new XlsxLines(book, feed, headings);
    } catch (IOException | RuntimeException e) {
      if (book != null) {
        book.close();
      }
      if (e instanceof UnreadableException own) {
        throw own;
      }
      throw damaged(e);
    }
  }

  @Override
  public @Nullable Line next() throws IOException {
    try {
      return rows.hasNext() ? line(rows.next()) : null;
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  @Override
  public @Nullable Separator separator() {
    return null;
  }

  @Override
  public List<String> unreadSheets(TableSource source) throws IOException {
    Set<String> read = new HashSet<>(Set.of(sheet.getName()));
    try {
      for (Feed other : source.otherFeeds()) {
        try {
          read.add(sheet(book, other, Headings.of(other, source.name())).getName());
        } catch (UnreadableException e) {
          // That table's reading reports it.
        }
      }
      return having(
              book.getSheets().filter(other -> !read.contains(other.getName())).toList(),
              line -> true)
          .stream()
          .map(Sheet::getName)
          .toList();
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  /** The library meets a damaged workbook with whichever exception comes first. */
  private static IOException damaged(Exception cause) {
    return new IOException("the workbook is damaged: " + cause.getMessage(), cause);
  }

  private static Sheet sheet(ReadableWorkbook book, Feed feed, Headings headings)
      throws IOException {
    String chosen = feed.format().sheet();
    String name = chosen == null ? feed.table().code() : chosen;
    List<Sheet> sheets = book.getSheets().toList();
    List<Sheet> found =
        sheets.stream()
            .filter(sheet -> Headings.key(sheet.getName()).equals(Headings.key(name)))
            .toList();
    if (found.isEmpty() && chosen == null) {
      found = having(sheets, line -> true);
      if (found.size() > 1) {
        found = having(found, headings::areAllIn);
      }
    }
    if (found.size() != 1) {
      throw new UnreadableException(
          0,
          chosen == null
              ? "expected one sheet with the table's columns, a sheet named %s, or \"sheet: NAME\" in feeds.yaml"
                  .formatted(name)
              : "expected one sheet named %s, as feeds.yaml says".formatted(name));
    }
    return found.get(0);
  }

  private static List<Sheet> having(List<Sheet> sheets, Predicate<Line> nearTheTop)
      throws IOException {
    List<Sheet> found = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.map(XlsxLines::line)
            .filter(line -> !line.isBlank())
            .limit(Limits.TITLE_ROWS + 1)
            .anyMatch(nearTheTop)) {
          found.add(sheet);
        }
      }
    }
    return found;
  }

  private static Line line(Row row) {
    List<String> cells = new ArrayList<>();
    BitSet numeric = new BitSet();
    for (int i = 0; i < Math.min(row.getCellCount(), Limits.COLUMNS); i++) {
      Cell cell = row.getCell(i);
      cells.add(cell == null ? "" : XlsxCell.text(cell));
      numeric.set(i, cell != null && cell.getValue() instanceof BigDecimal);
    }
    return new Line(row.getRowNum(), cells, numeric);
  }
}
