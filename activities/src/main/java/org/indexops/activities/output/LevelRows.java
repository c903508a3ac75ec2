package org.indexops.activities.output;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;
import org.jspecify.annotations.Nullable;

/** The layout of levels, which the client files, the output folder and the audit archive share. */
public final class LevelRows {
  public static final List<String> HEADER =
      List.of("date", "index_id", "currency", "variant", "level", "divisor");

  public static final List<String> CLIENT_HEADER =
      Stream.concat(HEADER.stream(), Stream.of("rate_carried_from", "isin", "ticker")).toList();

  private LevelRows() {}

  /** A row for each variant. */
  public static void write(CsvOut csv, Level level) {
    for (Variant variant : level.variants()) {
      csv.row(cells(level, variant));
    }
  }

  /** For clients: the level as it is published, and the columns of {@link #CLIENT_HEADER}. */
  public static void publish(
      CsvOut csv, Level level, PublishedAs quoted, @Nullable LocalDate rateCarriedFrom) {
    for (Variant variant : level.variants()) {
      double full = level.of(variant);
      csv.row(
          level.date(),
          level.index(),
          level.currency(),
          variant,
          // As text, which keeps the zeros at its end.
          quoted.rounded(full).<Object>map(BigDecimal::toPlainString).orElse(full),
          level.divisor(variant),
          rateCarriedFrom,
          quoted.isin(),
          quoted.ticker());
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
