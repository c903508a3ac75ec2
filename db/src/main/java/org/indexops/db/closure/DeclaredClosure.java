package org.indexops.db.closure;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/** A closure that lasts until it is declared over, or an outage of one day. */
public record DeclaredClosure(
    long id,
    Country country,
    Closure.Kind kind,
    LocalDate firstDay,
    @Nullable LocalDate reopensOn) {
  public boolean untilFurtherNotice() {
    return kind == Closure.Kind.FULL_DAY && reopensOn == null;
  }

  /** Its days, up to and including one if it has no end yet. */
  public List<Closure> days(LocalDate upTo) {
    LocalDate end =
        reopensOn != null
            ? reopensOn
            : kind == Closure.Kind.OUTAGE
                ? firstDay.plusDays(1)
                : Collections.max(List.of(upTo, firstDay)).plusDays(1);
    return firstDay.datesUntil(end).map(day -> new Closure(day, country, kind)).toList();
  }
}
