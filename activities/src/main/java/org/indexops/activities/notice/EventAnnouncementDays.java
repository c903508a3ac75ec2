package org.indexops.activities.notice;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.holding.Change;
import org.indexops.db.event.EventAnnouncement;
import org.indexops.db.event.EventOutline;

/** When a live family's clients first heard of what an event does at a close. */
public record EventAnnouncementDays(FamilyView context) {
  public static final String ADVANCE_FILE = "advance_events.csv";

  private static final Set<EventType> ALTER_SHARES =
      Set.of(EventType.SPLIT, EventType.BONUS, EventType.RIGHTS, EventType.SPIN_OFF);

  /** Empty in history, which has no announcements, and for a change that no event explains. */
  public Optional<LocalDate> of(Change change) {
    LocalDate close = change.effective();
    if (!context.horizon().isLive(context.times().close().on(close))) {
      return Optional.empty();
    }
    LocalDate planned = plannedClose(change);
    List<EventAnnouncement> told =
        Stream.concat(
                context
                    .stores()
                    .eventAnnouncements()
                    .about(context.id(), change.security())
                    .stream(),
                reweighting(change))
            .filter(one -> one.event().close().equals(Optional.of(planned)))
            .toList();
    Stream<LocalDate> announced =
        told.stream()
            .filter(one -> EventEffect.foretells(one, change))
            .map(one -> context.eventTime().dayAt(one.at()));
    if (change.kind() == Change.Kind.ADD && !told.isEmpty()) {
      // A new company that could not be judged ahead is announced with its close.
      return Optional.of(announced.findFirst().orElse(close));
    }
    return Stream.concat(announced, listed(change, planned)).min(Comparator.naturalOrder());
  }

  private Stream<EventAnnouncement> reweighting(Change change) {
    return change.altersMembership() && context.facts().data().weights().has(context.id())
        ? context
            .stores()
            .eventAnnouncements()
            .of(context.id(), EventOutline.reweightingId(change.effective()))
            .stream()
        : Stream.empty();
  }

  /** An ex-date's change of shares may have waited for a price. */
  private LocalDate plannedClose(Change change) {
    boolean issued =
        context.facts().events().atClose(change.effective()).stream()
            .anyMatch(event -> event.restructured().equals(Optional.of(change.security())));
    if (change.kind() != Change.Kind.SHARES || issued) {
      return change.effective();
    }
    return context
        .facts()
        .events()
        .of(change.security(), LocalDate.MIN, change.effective())
        .stream()
        .filter(event -> ALTER_SHARES.contains(event.terms().type()))
        .map(CorporateEvent::close)
        .reduce(change.effective(), (earlier, later) -> later);
  }

  /** A split or bonus issue is only listed in the advance file. */
  private Stream<LocalDate> listed(Change change, LocalDate planned) {
    if (change.kind() != Change.Kind.SHARES) {
      return Stream.empty();
    }
    return context.facts().events().atClose(planned).stream()
        .filter(event -> event.security().equals(change.security()))
        .filter(
            event ->
                event.terms() instanceof EventTerms.Split
                    || event.terms() instanceof EventTerms.Bonus)
        .map(
            event ->
                context
                    .stores()
                    .clientFiles()
                    .firstWithRow(context.id(), ADVANCE_FILE, event.id())
                    .orElse(change.effective()));
  }
}
