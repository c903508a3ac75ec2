package org.indexops.intake.file;

import java.util.Locale;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;

/** Bounds on what is read, far above real use. docs/inputs.md states them. */
final class Limits {
  static final long MIB = 1 << 20;
  static final long TEXT_BYTES = 16_384 * MIB;
  static final long WORKBOOK_BYTES = 2_048 * MIB;

  /** A workbook's shared texts and styles are held in memory, unlike its sheets. */
  static final long WORKBOOK_PART_BYTES = 128 * MIB;

  static final int ROW_CHARS = 1_000_000;
  static final int COLUMNS = 16_384;
  static final int TITLE_ROWS = 100;
  static final int FAULTS_PER_FILE = 10_000;

  private static final long ANY_FILE_MAY_UNPACK_TO = 32 * MIB;
  private static final int UNPACKING_FACTOR = 200;

  private Limits() {}

  /** Only prices stream into the store. The other tables are checked in memory. */
  static long rows(InputTable<?> table) {
    return table == InputTables.PRICES ? 500_000_000 : 5_000_000;
  }

  /** Real tables shrink about tenfold. */
  static long unpacked(long packed, long atMost) {
    return Math.min(atMost, Math.max(ANY_FILE_MAY_UNPACK_TO, packed * UNPACKING_FACTOR));
  }

  static void requireAtMost(long bytes, long limit, String what) {
    if (bytes > limit) {
      throw new UnreadableException(
          0,
          String.format(
              Locale.ROOT, "is too large; expected %s of at most %,d MiB", what, limit / MIB));
    }
  }
}
