package org.indexops.activities.warning;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.indexops.db.query.RowSource;
import org.indexops.db.query.WarningQueries;
import org.indexops.db.warning.WarningFilter;
import org.jooq.DSLContext;

/**
 * What nobody has acknowledged.
 *
 * @param backfill how many are about history, which are shown but call nobody out
 * @param latest the live ones first, and the newest first
 */
public record OpenWarnings(
    int live, int backfill, List<WarningQueries.Count> kinds, List<WarningQueries.Open> latest) {
  public static final OpenWarnings NONE = new OpenWarnings(0, 0, List.of(), List.of());

  private static final int LISTED = 50;

  public static OpenWarnings read(DSLContext sql, WarningFilter which) {
    WarningQueries queries = new WarningQueries(sql);
    List<WarningQueries.Count> kinds = queries.counts(which);
    return kinds.isEmpty()
        ? NONE
        : new OpenWarnings(
            kinds.stream().mapToInt(WarningQueries.Count::live).sum(),
            kinds.stream().mapToInt(WarningQueries.Count::backfill).sum(),
            kinds,
            queries.open(which).slice(new RowSource.Query("", null, false), 0, LISTED, 0).rows());
  }

  public int total() {
    return live + backfill;
  }

  /** 0 if none is open. */
  public long lastNumber() {
    return kinds.stream().mapToLong(WarningQueries.Count::lastNumber).max().orElse(0);
  }

  /** Such as {@code 2 live and 1,200 from a backfill (price_jump 2, price_move 1,200)}. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%,d live and %,d from a backfill (%s)",
        live,
        backfill,
        kinds.stream()
            .map(
                kind ->
                    String.format(
                        Locale.ROOT, "%s %,d", kind.kind(), kind.live() + kind.backfill()))
            .collect(Collectors.joining(", ")));
  }

  /** The family or the load that it came from. */
  public static String source(WarningQueries.Open warning) {
    if (warning.indexId() != null) {
      return warning.indexId();
    }
    return warning.batch() == null ? "load" : "batch " + warning.batch();
  }
}
