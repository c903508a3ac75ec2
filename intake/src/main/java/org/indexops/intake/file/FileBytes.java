package org.indexops.intake.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/** A text file's bytes, unpacked if it is gzip, whatever its name says. */
final class FileBytes {
  private static final int BUFFER = 1 << 16;

  private FileBytes() {}

  /** The result supports mark and reset. */
  static InputStream open(Path file) throws IOException {
    long size = Files.size(file);
    Limits.requireAtMost(size, Limits.TEXT_BYTES, "a file");
    InputStream raw = new BufferedInputStream(Files.newInputStream(file), BUFFER);
    try {
      return start(raw).startsWith("1f8b")
          ? new BufferedInputStream(unpacked(raw, Limits.unpacked(size, Limits.TEXT_BYTES)), BUFFER)
          : raw;
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** The first four bytes in hexadecimal, which are left to be read. */
  static String start(InputStream bytes) throws IOException {
    bytes.mark(4);
    String start = HexFormat.of().formatHex(bytes.readNBytes(4));
    bytes.reset();
    return start;
  }

  private static InputStream unpacked(InputStream packed, long limit) throws IOException {
    return new GZIPInputStream(packed, BUFFER) {
      private long total;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        total += Math.max(0, count);
        Limits.requireAtMost(total, limit, "unpacked contents");
        return count;
      }
    };
  }
}
