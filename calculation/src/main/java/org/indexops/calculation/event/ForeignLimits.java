package org.indexops.calculation.event;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.security.SecurityRow;

/**
 * A forced decrease of a foreign limit holds until a later {@code securities} row states the limit
 * again.
 */
public final class ForeignLimits {
  private ForeignLimits() {}

  /** The row, with the lowest limit that its own and the events up to a day give. */
  public static SecurityRow applied(SecurityRow row, Events events, LocalDate day) {
    Ownership was = row.ownership();
    BigDecimal limit = was.foreignLimit();
    for (CorporateEvent event : events.of(row.id(), row.date().minusDays(1), day)) {
      if (event.terms() instanceof EventTerms.ForeignLimit lowered) {
        limit = limit == null ? lowered.limit() : limit.min(lowered.limit());
      }
    }
    if (limit == null) {
      return row;
    }
    Ownership now =
        new Ownership(
            was.freeFloat(),
            limit,
            was.foreignStrategic(),
            was.foreignRoom(),
            was.lif(),
            was.nvdr());
    return new SecurityRow(
        row.date(),
        row.id(),
        row.name(),
        row.country(),
        row.currency(),
        row.gics(),
        row.shares(),
        now,
        row.listing());
  }
}
