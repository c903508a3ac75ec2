package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A consultation on a market's status, or its conclusion.
 *
 * @param concludes the day on which the conclusion is due
 * @param reclassified null in the consultation's notice
 */
public record MarketStatusNotice(
    IndexLabel family,
    YearMonth period,
    CountryLabel country,
    String present,
    String proposed,
    LocalDate concludes,
    @Nullable Boolean reclassified,
    List<Stage> stages)
    implements Notice {
  /** The market's status, and the part of its float that is included, as of a review's close. */
  public record Stage(LocalDate effective, String status, double inclusion) {}

  @Override
  public String template() {
    return "market-status";
  }
}
