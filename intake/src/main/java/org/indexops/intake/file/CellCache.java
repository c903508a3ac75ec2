package org.indexops.intake.file;

import java.util.HashMap;
import java.util.Map;
import org.indexops.intake.cell.CellType;
import org.indexops.intake.cell.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The dates and security ids that one column has read. A file of prices repeats each thousands of
 * times.
 */
final class CellCache {
  private static final int MOST = 100_000;

  private final Map<String, Object> values = new HashMap<>();
  private @Nullable CellType<?> kept;
  private String lastText = "";
  private @Nullable Object lastValue;

  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Only this very type's values are kept.
  <T> @Nullable T find(String text, CellType<T> type) {
    if (type != kept) {
      return null;
    }
    if (!text.equals(lastText)) {
      lastText = text;
      lastValue = values.get(text);
    }
    return (T) lastValue;
  }

  @SuppressWarnings("ReferenceEquality")
  <T> void keep(String text, CellType<T> type, T value) {
    if (kept == null
        ? type == Cells.DATE || type == Cells.SECURITY
        : type == kept && values.size() < MOST) {
      kept = type;
      values.put(text, value);
      lastText = text;
      lastValue = value;
    }
  }
}
