package org.indexops.intake.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks for the encoding only at the first byte that is not ASCII, so most files are read once. */
final class AsciiFirstReader extends Reader {
  private final InputStream bytes;
  private final Supplier<Charset> encoding;
  private final byte[] block = new byte[1 << 13];
  private @Nullable Reader rest;

  /** The stream must support mark and reset. */
  AsciiFirstReader(InputStream bytes, Supplier<Charset> encoding) {
    this.bytes = bytes;
    this.encoding = encoding;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (rest != null) {
      return rest.read(into, offset, length);
    }
    bytes.mark(block.length);
    int count = bytes.read(block, 0, Math.min(length, block.length));
    for (int i = 0; i < count; i++) {
      if (block[i] < 0) {
        bytes.reset();
        rest = new InputStreamReader(bytes, encoding.get());
        return rest.read(into, offset, length);
      }
      into[offset + i] = (char) block[i];
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
