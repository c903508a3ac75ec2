package org.indexops.intake.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Tells UTF-8 from Western European Windows text by a whole file, and refuses anything else. */
final class EncodingScan {
  static final Charset WESTERN = Charset.forName("windows-1252");

  /**
   * Accents come in ones and twos. Other scripts, read as Western, give long runs or rare signs.
   */
  private static final Pattern PLAUSIBLE =
      Pattern.compile("[À-ÿŠšŽžŒœ\u00A0®©™°ºª£€¥§µ·‘’“”–—…«»´]{1,2}");

  private static final int LONGEST_RUN = 1 << 12;

  private final ByteBuffer run = ByteBuffer.allocate(LONGEST_RUN + 8);
  private int line = 1;
  private int firstNotUtf8;
  private boolean someUtf8;
  private boolean western = true;

  private EncodingScan() {}

  static Charset of(InputStream bytes) throws IOException {
    EncodingScan scan = new EncodingScan();
    byte[] block = new byte[1 << 16];
    for (int count = bytes.read(block); count >= 0; count = bytes.read(block)) {
      for (int i = 0; i < count; i++) {
        scan.accept(block[i]);
      }
    }
    scan.endRun();
    return scan.result();
  }

  private void accept(byte next) {
    boolean continuesCharacter = (next & 0xC0) == 0x80;
    if (next >= 0
        || !run.hasRemaining()
        || (run.position() >= LONGEST_RUN && !continuesCharacter)) {
      endRun();
    }
    if (next < 0) {
      run.put(next);
    } else if (next == '\n') {
      line++;
    }
  }

  /** Judges the bytes since the last ASCII one. */
  private void endRun() {
    if (run.position() == 0) {
      return;
    }
    byte[] bytes = Arrays.copyOf(run.array(), run.position());
    run.clear();
    if (Arrays.equals(
        bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8))) {
      someUtf8 = true;
    } else {
      firstNotUtf8 = firstNotUtf8 == 0 ? line : firstNotUtf8;
      western &= PLAUSIBLE.matcher(new String(bytes, WESTERN)).matches();
    }
  }

  private Charset result() {
    if (firstNotUtf8 == 0) {
      return StandardCharsets.UTF_8;
    }
    if (western && !someUtf8) {
      return WESTERN;
    }
    throw new UnreadableException(
        firstNotUtf8,
        "is not UTF-8, and the encoding cannot be told; save the file as \"CSV UTF-8\", or set its encoding in feeds.yaml, such as \"encoding: windows-1251\"");
  }
}
