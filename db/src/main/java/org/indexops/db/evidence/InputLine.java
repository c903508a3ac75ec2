package org.indexops.db.evidence;

import org.indexops.db.input.Sourced;

/** Where an input was loaded from. The line is 0 if it is not known. */
public record InputLine(long batch, String file, int line) {
  public static InputLine of(Sourced<?> row) {
    return new InputLine(row.batch(), row.file(), row.line());
  }

  @Override
  public String toString() {
    return "%s%s, batch %s".formatted(file, line == 0 ? "" : ", line " + line, batch);
  }
}
