package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/**
 * The securities that enter a family's indexes before a review would take them, or will not after
 * all.
 */
public record EarlyInclusionNotice(
    IndexLabel family, YearMonth period, LocalDate announce, List<Listing> listings)
    implements Notice {
  /** What clients are told of a security. */
  public enum Outcome {
    WILL_ENTER,
    ENTERED,
    WITHDRAWN
  }

  /**
   * It enters as of the close of {@code effective}.
   *
   * @param indexes those that hold it, once it has entered
   */
  public record Listing(
      SecurityLabel security,
      String segment,
      LocalDate effective,
      String reason,
      Outcome outcome,
      List<String> indexes) {
    public Listing(SecurityLabel security, String segment, LocalDate effective, String reason) {
      this(security, segment, effective, reason, Outcome.WILL_ENTER, List.of());
    }
  }

  @Override
  public String template() {
    return "early-inclusion";
  }
}
