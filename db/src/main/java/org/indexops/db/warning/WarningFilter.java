package org.indexops.db.warning;

import static org.indexops.db.jooq.Tables.GO_LIVE;
import static org.indexops.db.jooq.Tables.WARNING;
import static org.indexops.db.jooq.Tables.WARNING_ACKNOWLEDGEMENT;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.indexops.calculation.index.IndexId;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Which warnings. Each step narrows it. */
public record WarningFilter(Condition condition) {
  public static final WarningFilter ALL = new WarningFilter(DSL.noCondition());

  /**
   * A family's warning is live if it is dated on or after the day on which the family went live.
   */
  public static final Field<Boolean> LIVE =
      DSL.coalesce(
          WARNING.LOAD_IS_LIVE,
          DSL.field(
              DSL.exists(
                  DSL.selectOne()
                      .from(GO_LIVE)
                      .where(
                          GO_LIVE.FAMILY_ID.eq(WARNING.FAMILY_ID),
                          WARNING.BUSINESS_DATE.ge(
                              DSL.field(
                                  "({0} at time zone 'UTC')::date",
                                  LocalDate.class, GO_LIVE.LIVE_FROM))))));

  /** The numbers from one to another, both included. */
  public record Numbers(long first, long last) {
    @Override
    public String toString() {
      return first == last ? String.valueOf(first) : first + "-" + last;
    }
  }

  /** The given criteria, of which a null one leaves nothing out. */
  public static WarningFilter of(
      @Nullable String kind, @Nullable Integer batch, @Nullable IndexId family) {
    return new WarningFilter(
        DSL.and(
            kind == null
                ? DSL.noCondition()
                : WARNING.KIND.eq(kind.toLowerCase(Locale.ROOT).replaceAll("[- ]", "_")),
            batch == null ? DSL.noCondition() : WARNING.BATCH_ID.eq(batch.longValue()),
            family == null ? DSL.noCondition() : WARNING.FAMILY_ID.eq(family.value())));
  }

  public WarningFilter among(List<Numbers> ranges) {
    return and(
        DSL.or(
            ranges.stream()
                .map(range -> WARNING.WARNING_ID.between(range.first(), range.last()))
                .toList()));
  }

  public WarningFilter live(boolean live) {
    return and(LIVE.eq(DSL.inline(live)));
  }

  public WarningFilter ofLoads() {
    return and(WARNING.FAMILY_ID.isNull());
  }

  /** Those that nobody has acknowledged. */
  public WarningFilter open() {
    var done = WARNING_ACKNOWLEDGEMENT.as("done");
    return and(
        DSL.notExists(DSL.selectOne().from(done).where(done.WARNING_ID.eq(WARNING.WARNING_ID))));
  }

  private WarningFilter and(Condition more) {
    return new WarningFilter(condition.and(more));
  }
}
