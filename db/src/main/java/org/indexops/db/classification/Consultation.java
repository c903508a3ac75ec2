package org.indexops.db.classification;

import java.util.List;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.StatusChange;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/**
 * One country under review. It is announced in June of {@code year}, and concluded the next June.
 *
 * @param authors whoever opened or amended it
 * @param conclusion null until an approver has decided
 */
public record Consultation(
    Country country,
    int year,
    MarketStatus proposed,
    List<String> authors,
    @Nullable Conclusion conclusion,
    boolean withdrawn) {
  /** As one person opens it. */
  public Consultation(
      Country country,
      int year,
      MarketStatus proposed,
      String openedBy,
      @Nullable Conclusion conclusion) {
    this(country, year, proposed, List.of(openedBy), conclusion, false);
  }

  /** With no change, the country keeps its status. */
  public record Conclusion(@Nullable StatusChange change) {}

  /** Such as {@code 2027-SA}. */
  public String period() {
    return year + "-" + country;
  }
}
