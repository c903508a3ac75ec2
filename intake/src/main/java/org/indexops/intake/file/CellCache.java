package org.indexops.intake.file;

import org.indexops.db.input.RepeatingKeys;
import org.indexops.intake.cell.CellType;
import org.indexops.intake.cell.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The dates and security ids that one column has read. A file of prices repeats each thousands of
 * times.
 */
final class CellCache {
  private static final int MOST = 100_000;

  private final RepeatingKeys<String, Object> values = new RepeatingKeys<>();
  private @Nullable CellType<?> kept;

  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Only this very type's values are kept.
  <T> @Nullable T find(String text, CellType<T> type) {
    return type == kept ? (T) values.get(text) : null;
  }

  @SuppressWarnings("ReferenceEquality")
  <T> void keep(String text, CellType<T> type, T value) {
    if (kept == null
        ? type == Cells.DATE || type == Cells.SECURITY
        : type == kept && values.size() < MOST) {
      kept = type;
      values.add(text, value);
    }
  }
}
