package org.indexops.activities.intake.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/**
 * Streams comma-separated UTF-8. Bytes that are not UTF-8 arrive as U+FFFD, and fail in their cell.
 */
final class CsvLines {
  // The parser lets an unclosed quote swallow the rest of a file. Then this line never arrives.
  private static final String END = "\uFFFFend";

  private CsvLines() {}

  static void read(Path file, boolean gzipped, Consumer<Line> lines) throws IOException {
    int last = 0;
    try (InputStream raw = Files.newInputStream(file);
        InputStream bytes =
            new BufferedInputStream(gzipped ? new GZIPInputStream(raw, 1 << 16) : raw);
        CsvReader<CsvRecord> records =
            CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text(bytes))) {
      Line pending = null;
      for (CsvRecord next : records) {
        if (pending != null) {
          lines.accept(pending);
        }
        last = Math.toIntExact(next.getStartingLineNumber());
        pending = new Line(last, next.getFields());
      }
      if (pending == null || !pending.cells().equals(List.of(END))) {
        throw new UnreadableException(last, "expected a closing quotation mark");
      }
    } catch (CsvParseException e) {
      throw new UnreadableException(
          last + 1,
          "expected CSV in which each quoted value ends at a comma or at the end of a line");
    }
  }

  private static Reader text(InputStream bytes) throws IOException {
    bytes.mark(4);
    String start = HexFormat.of().formatHex(bytes.readNBytes(4));
    bytes.reset();
    if (start.matches("(fffe|feff|00|..00|1f8b|504b0304|d0cf).*")) {
      throw new UnreadableException(
          1, "expected UTF-8 text, not UTF-16 or a binary file; save it as \"CSV UTF-8\"");
    }
    if (start.startsWith("efbbbf")) {
      bytes.skipNBytes(3);
    }
    InputStream end = new ByteArrayInputStream(("\n" + END).getBytes(StandardCharsets.UTF_8));
    return new InputStreamReader(new SequenceInputStream(bytes, end), StandardCharsets.UTF_8);
  }
}
