package org.indexops.activities.output;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;
import org.jspecify.annotations.Nullable;

/** The layout of levels, which the client files, the output folder and the audit archive share. */
public final class LevelRows {
  public static final List<String> HEADER =
      List.of("date", "index_id", "currency", "variant", "level", "divisor");

  private LevelRows() {}

  /** A row for each variant. */
  public static void write(CsvOut csv, Level level) {
    for (Variant variant : level.variants()) {
      csv.row(cells(level, variant));
    }
  }

  /** With one more column, for the date of a rate that was carried forward. */
  public static void write(CsvOut csv, Level level, @Nullable LocalDate rateCarriedFrom) {
    for (Variant variant : level.variants()) {
      @Nullable Object[] cells = Arrays.copyOf(cells(level, variant), HEADER.size() + 1);
      cells[HEADER.size()] = rateCarriedFrom;
      csv.row(cells);
    }
  }

  private static @Nullable Object[] cells(Level level, Variant variant) {
    return new @Nullable Object[] {
      level.date(),
      level.index(),
      level.currency(),
      variant,
      level.of(variant),
      level.divisor(variant)
    };
  }
}
