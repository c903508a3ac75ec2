package org.indexops.db.input;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.PRICE_RUN;

import java.time.LocalDate;
import org.indexops.db.jooq.tables.Price;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** Conditions that confine a query to the runs of prices that can hold its days. */
public final class Runs {
  /** The most by which a run's last day can follow its first. The table enforces it. */
  private static final Field<Integer> LONGEST = DSL.inline(91);

  private Runs() {}

  /** The prices from one day to another, both included. */
  public static Condition between(Price prices, Field<LocalDate> from, Field<LocalDate> to) {
    return touch(prices.FIRST_DAY, prices.LAST_DAY, from, to).and(prices.DAY.between(from, to));
  }

  static Condition touch(
      Field<LocalDate> firstDay,
      Field<LocalDate> lastDay,
      Field<LocalDate> from,
      Field<LocalDate> to) {
    return lastDay
        .ge(from)
        .and(lastDay.le(DSL.field("({0} + {1})", LocalDate.class, to, LONGEST)))
        .and(firstDay.le(to));
  }

  /** A day from which the runs hold a security's last price before a given day, if it has one. */
  static Field<LocalDate> backFrom(Field<String> security, Field<LocalDate> day, long batch) {
    var earlier = PRICE_RUN.as("earlier");
    return DSL.coalesce(
        DSL.field(
            DSL.select(earlier.LAST_DAY)
                .from(earlier)
                .where(
                    earlier.SECURITY_ID.eq(security),
                    earlier.LAST_DAY.lt(day),
                    earlier.BATCH_ID.le(batch))
                .orderBy(earlier.LAST_DAY.desc())
                .limit(DSL.inline(1))),
        DSL.field("({0} - {1})", LocalDate.class, day, LONGEST));
  }

  /** A day by which a security has had so many prices from a given day on, or all that it has. */
  static Field<LocalDate> onFrom(
      Field<String> security, Field<LocalDate> day, int prices, long batch) {
    var later = PRICE_RUN.as("later");
    var ends =
        DSL.selectDistinct(later.LAST_DAY)
            .from(later)
            .where(later.SECURITY_ID.eq(security), later.LAST_DAY.ge(day), later.BATCH_ID.le(batch))
            .orderBy(later.LAST_DAY)
            .limit(DSL.inline(prices))
            .asTable("ends");
    return DSL.field(DSL.select(DSL.max(requireNonNull(ends.field(later.LAST_DAY)))).from(ends));
  }
}
