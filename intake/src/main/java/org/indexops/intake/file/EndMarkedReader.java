package org.indexops.intake.file;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * Adds a last line to a text. The CSV parser lets an unclosed quote swallow the rest of a file, and
 * then this line never arrives.
 */
final class EndMarkedReader extends Reader {
  static final String END = "\uFFFFend";

  private final Reader text;
  private final Reader end = new StringReader("\n" + END);

  EndMarkedReader(Reader text) {
    this.text = text;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = text.read(into, offset, length);
    return count >= 0 ? count : end.read(into, offset, length);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
