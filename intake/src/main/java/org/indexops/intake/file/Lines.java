package org.indexops.intake.file;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.indexops.intake.cell.Line;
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

  /** A workbook's sheets that have rows, and that no feed reads. */
  default List<String> unreadSheets(TableSource source) throws IOException {
    return List.of();
  }

  /** Null for a workbook. */
  @Nullable Separator separator();
}
