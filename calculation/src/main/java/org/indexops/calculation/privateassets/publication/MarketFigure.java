package org.indexops.calculation.privateassets.publication;

import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/** One segment's figure at the quarter's end, or the reason why it has none. */
public record MarketFigure(
    PrivateSegment segment, Measure measure, @Nullable Double value, @Nullable Withheld withheld) {
  /** Sections 4.8 and 4.9. All but the enterprise value are in percent. */
  public enum Measure implements Coded {
    ENTERPRISE_VALUE,
    ALLOCATION,
    GEARING,
    REVALUATION
  }

  public MarketFigure {
    if ((value == null) == (withheld == null)) {
      throw new IllegalArgumentException("expected either a value or a reason to withhold it");
    }
  }
}
