package org.indexops.calculation.privateassets.publication;

import java.time.YearMonth;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.jspecify.annotations.Nullable;

/** One month of one series. It has either its returns or a reason. */
public record SeriesMonth(
    PrivateSegment segment,
    YearMonth month,
    @Nullable Returns returns,
    @Nullable Withheld withheld) {
  /**
   * In percent, but for the level.
   *
   * @param quarterly at a quarter's end, if its three months are published
   * @param annual if the twelve months to this one are published
   */
  public record Returns(
      double total,
      double capitalGrowth,
      double income,
      double level,
      @Nullable Double quarterly,
      @Nullable Double annual) {}

  public SeriesMonth {
    if ((returns == null) == (withheld == null)) {
      throw new IllegalArgumentException("expected either returns or a reason to withhold them");
    }
  }

  public boolean isPublished() {
    return returns != null;
  }
}
