package org.indexops.activities.intake.file;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file's rows, one at a time. */
interface Lines extends Closeable {
  /** What stands between the cells of a row. */
  enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|');

    final char sign;

    Separator(char sign) {
      this.sign = sign;
    }
  }

  /** Null at the end. */
  @Nullable Line next() throws IOException;

  /** Null for a workbook. */
  @Nullable Separator separator();
}
