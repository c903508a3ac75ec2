package org.indexops.activities.event;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.FamilyContext;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.alert.Alert;
import org.indexops.db.event.EventOutline;

/** What a live close must know about its day's events. */
public record CloseEventCheck(FamilyContext context) {
  /**
   * Says why the close must wait, if it must. The order of steps puts announcements first, so this
   * stops a close only if one of them has failed.
   */
  public Optional<String> beforeLiveClose(LocalDate day) {
    alertOnUnconfirmed(day);
    List<String> unannounced =
        new EventCases(context)
            .open().stream()
                .filter(
                    event ->
                        event.known() != null
                            && event.known().status() == EventStatus.CONFIRMED
                            && event.outline().close().equals(Optional.of(day))
                            && event.news().isPresent())
                .map(EventCase::id)
                .toList();
    return unannounced.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The close of %s waits for the announcement of %s. Mend what stopped that, and retry."
                .formatted(day, String.join(", ", unannounced)));
  }

  /** A significant event has a deadline of its own for this. */
  void alertOnUnconfirmed(LocalDate day) {
    for (KnownEvent event :
        new EventCases(context).routine(DayCalendar.BUSINESS_DAYS.previous(day))) {
      EventOutline outline = event.outline();
      if (event.status().compareTo(EventStatus.CONFIRMED) < 0
          && outline.close().equals(Optional.of(day))) {
        context.alert(
            Alert.Kind.NEEDS_DECISION,
            "event/%s/%s on %s".formatted(context.id(), outline.id(), day),
            "The %s %s of %s is still only %s on its day, %s. The close leaves it out unless it is confirmed first."
                .formatted(
                    outline.type(), outline.id(), outline.security(), event.status().code(), day));
      }
    }
  }
}
