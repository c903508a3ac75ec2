package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.InterimRule;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewSchedule;

/**
 * Marks the changes of segment that have notices of their own, where the review under way selected
 * without them. Its decisions start from a size that the security has left, so they are passed
 * over.
 */
final class StandingChanges {
  private StandingChanges() {}

  /**
   * For an outsider that enters for its offering. A review knows of that from the offering's day.
   */
  static Optional<EarlyEntry> ofOffering(IndexDay root, EarlyEntry due) {
    return root.facts().events().atClose(due.announced()).stream()
        .filter(
            event ->
                event.security().equals(due.security())
                    && event.terms() instanceof EventTerms.Offering)
        .findFirst()
        .map(event -> mark(due.security(), due.announced(), due.size(), event.label()));
  }

  /** For the changes that waited for a suspension or a closure until after the next cut-off. */
  static void afterReview(IndexDay root, Proposal review) {
    if (!root.day().isAfter(nextCutOff(root, review))) {
      return;
    }
    Memory before = root.book().opening().memory();
    Memory now = root.book().memory();
    Map<SecurityId, EarlyEntry> entries = new TreeMap<>();
    for (Decision decision : review.of(root.id())) {
      SecurityId security = decision.security();
      Size size = now.slot(security).held();
      if (size != before.slot(security).held()) {
        entries.put(
            security, mark(security, root.day(), size, "the review of " + review.dates().period()));
      }
    }
    now.entries().forEach(entry -> entries.put(entry.security(), entry));
    root.book().remember(now.withEntries(List.copyOf(entries.values())));
  }

  /** An operator must learn that an approved amendment is among the decisions passed over. */
  static void warnOfAmendments(IndexDay root, Implementation passedOver) {
    Proposal review = passedOver.proposal();
    review.of(root.id()).stream()
        .filter(decision -> Amendment.made(decision) && passedOver.due().test(decision.security()))
        .forEach(
            decision ->
                root.book()
                    .warn(
                        Warning.Kind.AMENDMENT_PASSED_OVER,
                        "The amendment of %s in the review of %s is not made: its segment has changed since the cut-off, and that change stands."
                            .formatted(decision.security(), review.dates().period())));
  }

  private static LocalDate nextCutOff(IndexDay root, Proposal review) {
    ReviewSchedule schedule = root.facts().timetable().reviewSchedule().orElseThrow();
    YearMonth next = review.dates().period().plusMonths(1);
    while (!schedule.rule().reviewsIn(next)) {
      next = next.plusMonths(1);
    }
    return schedule.dates(next).cutOff();
  }

  private static EarlyEntry mark(SecurityId security, LocalDate day, Size size, String cause) {
    return new EarlyEntry(
        security,
        day,
        day,
        size,
        InterimRule.AFTER_CUT_OFF.because("In %s by %s".formatted(size.title(), cause)));
  }
}
