package org.indexops.intake.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.indexops.intake.cell.Line;
import org.jspecify.annotations.Nullable;

/** Streams separated text. The separator is the one that splits out the most known headings. */
final class CsvLines implements Lines {
  private static final int HEAD_CHARS = 1 << 16;

  private final Reader text;
  private final Separator separator;
  private final Iterator<CsvRecord> records;
  private @Nullable Line pending;

  private CsvLines(BufferedReader text, Headings headings) throws IOException {
    this.text = text;
    Separator best = Separator.COMMA;
    long most = 0;
    boolean padded = false;
    for (String line : head(text)) {
      for (Separator candidate : Separator.values()) {
        long known = headings.known(List.of(line.split(Pattern.quote("" + candidate.sign), -1)));
        if (known > most) {
          most = known;
          best = candidate;
          padded = line.contains(candidate.sign + " ");
        }
      }
    }
    separator = best;
    records =
        CsvReader.builder()
            .fieldSeparator(separator.sign)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            // Only where needed: it selects a slower parser.
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(2 * Limits.ROW_CHARS)
            .build(
                CsvRecordHandler.of(
                    limits ->
                        limits
                            .maxFields(Limits.COLUMNS)
                            .maxFieldSize(Limits.ROW_CHARS)
                            .maxRecordSize(Limits.ROW_CHARS)),
                new EndMarkedReader(text))
            .iterator();
    pending = read();
  }

  static CsvLines open(FileText file, Headings headings) throws IOException {
    BufferedReader text = new BufferedReader(file.open(), HEAD_CHARS);
    try {
      return new CsvLines(text, headings);
    } catch (IOException | RuntimeException e) {
      text.close();
      throw e;
    }
  }

  @Override
  public @Nullable Line next() {
    Line line = pending;
    if (line == null) {
      return null;
    }
    pending = read();
    if (pending != null) {
      return line;
    }
    if (!line.cells().equals(List.of(EndMarkedReader.END))) {
      throw new UnreadableException(line.number(), "expected a closing quotation mark");
    }
    return null;
  }

  @Override
  public Separator separator() {
    return separator;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private @Nullable Line read() {
    try {
      if (!records.hasNext()) {
        return null;
      }
      CsvRecord next = records.next();
      return new Line(Math.toIntExact(next.getStartingLineNumber()), next.getFields());
    } catch (CsvParseException e) {
      if (e.getCause() instanceof UnreadableException own) {
        throw own;
      }
      throw new UnreadableException(
          pending == null ? 1 : pending.number() + 1,
          String.format(
              Locale.ROOT,
              "expected a row of at most %,d characters and %,d values, in which each quoted value ends at a separator or at the end of a line",
              Limits.ROW_CHARS,
              Limits.COLUMNS));
    }
  }

  private static List<String> head(BufferedReader text) throws IOException {
    char[] head = new char[HEAD_CHARS];
    text.mark(HEAD_CHARS + 1);
    int length = 0;
    while (length < HEAD_CHARS) {
      int count = text.read(head, length, HEAD_CHARS - length);
      if (count < 0) {
        break;
      }
      length += count;
    }
    text.reset();
    return new String(head, 0, length)
        .lines()
        .filter(line -> !line.isBlank())
        .limit(Limits.TITLE_ROWS + 1)
        .toList();
  }
}
