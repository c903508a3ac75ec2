package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;

/** Warns of new rows that are stored, but will not do what they seem to. */
public record IneffectiveRows(InputSnapshot store, Findings findings) {
  /**
   * Takes the rows that are new or differ.
   *
   * @param passed the last day that is published, or that a backfill has prices for
   */
  public void run(Inputs changes, LocalDate passed) {
    Map<SecurityId, List<CorporateEvent>> confirmed =
        store.data().events().stream().collect(Collectors.groupingBy(CorporateEvent::security));
    for (Sourced<EventRow> row : changes.events()) {
      EventRow event = row.row();
      LocalDate day = event.date();
      if (day == null || event.status() == EventStatus.CANCELLED) {
        continue;
      }
      if (event.status() != EventStatus.CONFIRMED && !day.isAfter(passed)) {
        findings.warn(
            row,
            "status",
            event.status().code(),
            "event %s of %s changes no index unless it is confirmed".formatted(event.id(), day));
      } else if (event.status() == EventStatus.CONFIRMED
          && event.type() == EventType.RESUMPTION
          && confirmed.getOrDefault(event.security(), List.of()).stream()
              .noneMatch(
                  other ->
                      other.terms().type() == EventType.SUSPENSION && !other.date().isAfter(day))) {
        findings.warn(
            row,
            "type",
            event.type().code(),
            "has no effect: %s has no confirmed suspension by %s".formatted(event.security(), day));
      }
    }
    if (!changes.rows(StoredTables.CLOSURES).isEmpty()) {
      closures(changes.rows(StoredTables.CLOSURES));
    }
  }

  private void closures(List<Sourced<Closure>> closures) {
    Set<Country> markets =
        Sourced.rows(store.rows().securities()).stream()
            .map(row -> Objects.requireNonNullElse(row.listing().listingCountry(), row.country()))
            .collect(Collectors.toSet());
    closures.stream()
        .filter(row -> !markets.contains(row.row().country()))
        .forEach(
            row ->
                findings.warn(
                    row,
                    "country",
                    row.row().country(),
                    "has no effect: no security is listed there"));
  }
}
