package org.indexops.intake.file;

import org.indexops.intake.Fault;

/** The rest of a file cannot be read. */
final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  UnreadableException(int line, String expected) {
    super(expected);
    this.line = line;
  }

  Fault in(String file) {
    return new Fault(file, line, null, null, String.valueOf(getMessage()));
  }
}
