package org.indexops.calculation.market;

import java.time.LocalDate;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;

/** A market's unexpected closure. */
public record Closure(LocalDate date, Country country, Kind kind) {
  /** An outage lasts for part of the day. */
  public enum Kind implements Coded {
    FULL_DAY,
    OUTAGE
  }
}
