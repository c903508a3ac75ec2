package org.indexops.calculation.review;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;

/**
 * The part of a proposal that takes effect at one close.
 *
 * @param due whether a security's changes go ahead; a closed market's wait
 * @param preview a trial before the day, in which an addition that has no price yet is left out
 */
public record Implementation(
    Proposal proposal, LocalDate announced, Predicate<SecurityId> due, boolean preview) {

  /** For the securities listed in some countries, as they were placed on the planned day. */
  public static Implementation in(
      Predicate<Country> countries, Proposal proposal, LocalDate announced, Facts facts) {
    return new Implementation(
        proposal,
        announced,
        security -> countries.test(facts.describe(security, proposal.dates().implement()).market()),
        false);
  }

  public List<Decision> due(IndexId index, Decision.Verdict verdict) {
    return proposal.of(index, verdict).stream()
        .filter(decision -> due.test(decision.security()))
        .toList();
  }

  public Grounds grounds(Reason reason) {
    return new Grounds(Cause.REVIEW, announced, reason);
  }

  public Implementation asPreview() {
    return new Implementation(proposal, announced, due, true);
  }

  /** The part of this that concerns some securities. */
  public Implementation only(Predicate<SecurityId> securities) {
    return new Implementation(proposal, announced, due.and(securities), preview);
  }
}
