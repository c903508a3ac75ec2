package org.indexops.calculation.methodology;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareHistory;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calendars.market.Country;

/** Deletions, takeovers and share issues, which a root index applies at their own close. */
public final class ClosingEvents {
  private ClosingEvents() {}

  public static void applyExits(IndexDay index) {
    index.facts().events().atClose(index.day()).stream()
        .filter(CorporateEvent::endsListing)
        .forEach(
            event ->
                index
                    .book()
                    .delete(
                        event.security(),
                        new Grounds(Cause.EVENT, event.announcedOn(), exit(event))));
  }

  public static void apply(IndexDay index) {
    applyExits(index);
    SortedMap<SecurityId, List<CorporateEvent>> issues = new TreeMap<>();
    for (CorporateEvent event : index.facts().events().atClose(index.day())) {

      Optional<SecurityId> issuer =
          event.terms() instanceof EventTerms.Offering
              ? Optional.of(event.security())
              : event.shareAcquirer();
      issuer.ifPresent(
          security -> issues.computeIfAbsent(security, key -> new ArrayList<>()).add(event));
    }
    issues.forEach(
        (security, events) ->
            index.book().find(security).ifPresent(holding -> issue(index, holding, events)));
    RaisedLimits.apply(index);
    ForcedSales.apply(index);
  }

  private static Reason exit(CorporateEvent event) {
    if (event.terms() instanceof EventTerms.Acquisition deal) {
      return EventRule.ACQUISITION.because(
          "Acquired%s (%s)"
              .formatted(deal.acquirer() == null ? "" : " by " + deal.acquirer(), event.label()));
    }
    return EventRule.DELETION.because("Deleted by a corporate event (%s)".formatted(event.label()));
  }

  private static void issue(IndexDay index, Holding holding, List<CorporateEvent> events) {
    SecurityId security = holding.security();
    double waiting = index.market().waitingFactor(security);
    Terms before = holding.terms().scaled(waiting);
    List<CorporateEvent> due =
        events.stream()
            .filter(
                event -> !(event.terms() instanceof EventTerms.Offering) || isLarge(index, event))
            .toList();
    if (!due.isEmpty()) {
      Terms after = index.market().shareHistory().afterIssues(security, before, due, index.day());
      Reason reason =
          EventRule.SHARE_ISSUE.because(
              due.stream()
                  .map(CorporateEvent::label)
                  .collect(Collectors.joining(", ", "Shares issued or sold (", ")")));
      index
          .book()
          .revise(
              security,
              after.scaled(1 / waiting),
              new Grounds(Cause.EVENT, due.get(0).announcedOn(), reason));
    }
  }

  /**
   * Measures an offering against the security as it was on the eve. What an index holds may be
   * older, and would make two small offerings one large.
   */
  public static boolean isLarge(IndexDay index, CorporateEvent event) {
    SecurityId issuer = event.security();
    LocalDate eve = event.date().minusDays(1);
    ShareHistory history = index.market().shareHistory();
    Terms before =
        history
            .forward(issuer, DatedTerms.of(index.facts().describe(issuer, eve)), eve)
            .scaled(history.factor(issuer, eve, event.close()));
    return event.terms() instanceof EventTerms.Offering offering
        && isLarge(index, issuer, before, offering);
  }

  /** Standard methodology, section 3.3.1.1: a smaller offering waits for the next review. */
  public static boolean isLarge(
      IndexDay index, SecurityId security, Terms before, EventTerms.Offering offering) {
    BigDecimal issued =
        BigDecimal.valueOf(offering.newShares() / before.shares())
            .setScale(12, RoundingMode.HALF_EVEN);
    BigDecimal sold =
        offering.freeFloat() == null
            ? BigDecimal.ZERO
            : offering.freeFloat().subtract(before.freeFloat()).abs();
    int against = issued.max(sold).compareTo(index.facts().threshold(Parameter.OFFERING_THRESHOLD));
    return against > 0
        || (against == 0
            && index.facts().describe(security, index.day()).country().equals(Country.US));
  }
}
