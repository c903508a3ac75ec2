package org.indexops.activities.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/** Writes one output table: UTF-8, ISO dates, plain numbers and no cell that runs as a formula. */
public final class CsvOut implements AutoCloseable {
  private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);
  private static final Pattern FORMULA_START = Pattern.compile("\\s*[-+=@]");

  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  /** An id such as -X names no cell and calls nothing, and scripts need it back as it was. */
  private static final Pattern SIGNED_ID = Pattern.compile("[-+@][A-Za-z_]+");

  private static final Pattern ID_COLUMN =
      Pattern.compile("(.*_)?(id|index|security|family|parent)");

  private final CsvWriter csv;
  private final int columns;
  private final boolean[] holdsIds;
  private @Nullable Object[] lastCells;
  private String[] lastTexts;

  /** Closing this closes the writer. */
  public CsvOut(Writer out, String... header) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    columns = header.length;
    lastCells = new Object[columns];
    lastTexts = new String[columns];
    holdsIds = new boolean[columns];
    for (int i = 0; i < columns; i++) {
      holdsIds[i] = ID_COLUMN.matcher(header[i]).matches();
    }
    csv.writeRecord(Stream.of(header).map(name -> cell(name, false)).toList());
  }

  public static CsvOut create(Path file, String... header) throws IOException {
    return new CsvOut(Files.newBufferedWriter(file, StandardCharsets.UTF_8), header);
  }

  /** Null is an empty cell, a coded constant its code, and anything but a number its text. */
  public void row(@Nullable Object... cells) {
    if (cells.length != columns) {
      throw new IllegalArgumentException(
          "%s cells for %s columns".formatted(cells.length, columns));
    }
    String[] texts = new String[columns];
    for (int i = 0; i < columns; i++) {
      // A column often repeats its last cell, and a number is slow to print.
      texts[i] =
          cells[i] != null && cells[i].equals(lastCells[i])
              ? lastTexts[i]
              : cell(cells[i], holdsIds[i]);
    }
    csv.writeRecord(texts);
    lastCells = cells.clone();
    lastTexts = texts;
  }

  public void flush() throws IOException {
    csv.flush();
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }

  private static String cell(@Nullable Object value, boolean id) {
    if (value == null) {
      return "";
    }
    if (value instanceof Double number) {
      if (number == Math.rint(number) && Math.abs(number) < 1e15) {
        return Long.toString(number.longValue());
      }
      // Throws on NaN and infinity, which must never be published.
      return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
    }
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
    String text = value instanceof Coded constant ? constant.code() : value.toString();
    boolean formula =
        !text.isEmpty()
            && !Character.isLetterOrDigit(text.charAt(0))
            && FORMULA_START.matcher(text).lookingAt()
            && !NEGATIVE_NUMBER.matcher(text).matches()
            && !(id && SIGNED_ID.matcher(text).matches());
    return formula ? "'" + text : text;
  }
}
