package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** Large new listings that enter a family's indexes before a review would take them. */
public record EarlyInclusionNotice(
    IndexLabel family, YearMonth period, LocalDate announce, List<Listing> listings)
    implements Notice {
  /** It enters as of the close of {@code effective}. */
  public record Listing(
      SecurityLabel security, String segment, LocalDate effective, String reason) {}

  @Override
  public String template() {
    return "early-inclusion";
  }
}
