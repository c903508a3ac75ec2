package org.indexops.intake.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes one text file, each time that it is read. */
final class FileText {
  private record Mark(Pattern start, String charset, int length) {
    Mark(String start, String charset, int length) {
      this(Pattern.compile(start), charset, length);
    }
  }

  /** Byte-order marks, then the zeros by which UTF-16 shows without one. */
  private static final List<Mark> MARKS =
      List.of(
          new Mark("efbbbf", "UTF-8", 3),
          new Mark("fffe0000", "UTF-32LE", 4),
          new Mark("0000feff", "UTF-32BE", 4),
          new Mark("fffe", "UTF-16LE", 2),
          new Mark("feff", "UTF-16BE", 2),
          new Mark("(?!00)..00..00", "UTF-16LE", 0),
          new Mark("00(?!00)..00", "UTF-16BE", 0));

  private final Path file;
  private final @Nullable Charset declared;
  private @Nullable Charset detected;

  FileText(Path file, @Nullable Charset declared) {
    this.file = file;
    this.declared = declared;
  }

  /** Bytes that the encoding lacks arrive as U+FFFD, and fail in their cell. */
  Reader open() throws IOException {
    InputStream bytes = FileBytes.open(file);
    try {
      return decode(bytes);
    } catch (IOException | UnreadableException e) {
      bytes.close();
      throw e;
    }
  }

  /** Whether the text so far was taken for a code page that nothing declares. */
  boolean assumedWestern() {
    return EncodingScan.WESTERN.equals(detected);
  }

  private Reader decode(InputStream bytes) throws IOException {
    String start = FileBytes.start(bytes);
    if (start.matches("504b0304|d0cf11e0|25504446|00000000")) {
      throw new UnreadableException(
          0, "expected text, not a binary file; if it is a workbook, save it as .xlsx");
    }
    for (Mark mark : MARKS) {
      if (mark.start().matcher(start).lookingAt()) {
        bytes.skipNBytes(mark.length());
        return new InputStreamReader(bytes, Charset.forName(mark.charset()));
      }
    }
    return declared != null
        ? new InputStreamReader(bytes, declared)
        : new AsciiFirstReader(bytes, this::detect);
  }

  private Charset detect() {
    if (detected == null) {
      try (InputStream bytes = FileBytes.open(file)) {
        detected = EncodingScan.of(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return detected;
  }
}
