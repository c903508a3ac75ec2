package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Newcomers;
import org.indexops.calendars.market.DayCalendar;

/** The securities that an event may have brought in after a review had made its selection. */
final class LateEntrants {
  private LateEntrants() {}

  static Set<SecurityId> of(IndexDay index, Proposal review) {
    LocalDate cutOff = review.dates().cutOff();
    Events events = index.facts().events();
    Set<SecurityId> entrants = new TreeSet<>();
    review.memory().entries().stream()
        .filter(entry -> !entry.changesSegment())
        .forEach(entry -> entrants.add(entry.security()));
    review.memory().newcomers().forEach(newcomer -> entrants.add(newcomer.security()));
    // One that lists on the cut-off may be announced only at its second close.
    events.ipos(cutOff.minusDays(1), index.day()).forEach(ipo -> entrants.add(ipo.security()));
    for (LocalDate day = DayCalendar.BUSINESS_DAYS.next(cutOff);
        !day.isAfter(index.day());
        day = DayCalendar.BUSINESS_DAYS.next(day)) {
      for (CorporateEvent event : events.atClose(day)) {
        if (event.terms() instanceof EventTerms.SpinOff spinOff) {
          entrants.add(spinOff.spun());
        }
        event
            .shareAcquirer()
            .filter(company -> Newcomers.wasUnknown(index.facts(), company, event))
            .ifPresent(entrants::add);
      }
    }
    return entrants;
  }

  /** One that the review gives another size leaves this segment, so that none overlap. */
  static void resize(IndexDay index, Implementation review) {
    Set<SecurityId> wanted =
        review.proposal().of(index.id()).stream()
            .filter(decision -> decision.verdict().holdsAfter())
            .map(Decision::security)
            .collect(Collectors.toSet());
    for (SecurityId security : of(index, review.proposal())) {
      Size planned = review.proposal().memory().slot(security).held();
      if (review.due().test(security)
          && planned != Size.OUT
          && !planned.isIn(Gimi.segment(index))
          && !wanted.contains(security)) {
        index
            .book()
            .delete(
                security,
                new Grounds(
                    Cause.REVIEW,
                    null,
                    GimiRule.SIZE_SEGMENT.because(
                        "Entered after the cut-off, and the review puts it in "
                            + planned.title())));
      }
    }
  }
}
