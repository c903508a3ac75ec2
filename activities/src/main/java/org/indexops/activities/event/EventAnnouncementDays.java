package org.indexops.activities.event;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Change;
import org.indexops.db.daily.ClientFileStore;
import org.indexops.db.event.EventAnnouncement;
import org.indexops.db.event.EventAnnouncementStore;

/** When a live family's clients first heard of what an event does at a close. */
public record EventAnnouncementDays(FamilyBooks books) {
  /** Empty in history, which has no announcements, and for a change that no event explains. */
  public Optional<LocalDate> of(Change change) {
    LocalDate close = change.effective();
    if (!books.horizon().isLive(books.times().close().on(close))) {
      return Optional.empty();
    }
    List<EventAnnouncement> told =
        new EventAnnouncementStore(books.sql())
            .about(books.id(), change.security()).stream()
                .filter(one -> one.event().close().equals(Optional.of(close)))
                .toList();
    Stream<LocalDate> announced =
        told.stream()
            .filter(one -> EventEffect.foretells(one, change))
            .map(one -> books.eventTime().dayAt(one.at()));
    if (change.kind() == Change.Kind.ADD && !told.isEmpty()) {
      // A new company that could not be judged ahead is announced with its close.
      return Optional.of(announced.findFirst().orElse(close));
    }
    return Stream.concat(announced, listed(change)).min(Comparator.naturalOrder());
  }

  /** A split or bonus issue is only listed in the advance file. */
  private Stream<LocalDate> listed(Change change) {
    if (change.kind() != Change.Kind.SHARES) {
      return Stream.empty();
    }
    return books.facts().events().atClose(change.effective()).stream()
        .filter(event -> event.security().equals(change.security()))
        .filter(
            event ->
                event.terms() instanceof EventTerms.Split
                    || event.terms() instanceof EventTerms.Bonus)
        .map(
            event ->
                new ClientFileStore(books.sql())
                    .firstWithRow(books.id(), AdvanceEventsSteps.FILE, event.id())
                    .orElse(change.effective()));
  }
}
