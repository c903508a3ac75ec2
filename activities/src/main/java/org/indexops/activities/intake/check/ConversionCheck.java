package org.indexops.activities.intake.check;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.PriceConversion;
import org.indexops.db.input.Sourced;
import org.jooq.DSLContext;

/** Every price and amount that states a currency must be convertible into its security's. */
public record ConversionCheck(DSLContext sql, Snapshot store, Findings findings) {
  private static final String CURRENCY = "currency";

  public void run() {
    Set<CurrencyCode> reported = new HashSet<>();
    for (PriceConversion.StatedRun run : PriceConversion.touchedBy(sql, store.batch())) {
      SecurityId security = run.first().row();
      Stream.concat(
              Stream.of(run.from()),
              store.data().securities().history(security).stream()
                  .map(SecurityRow::date)
                  .filter(day -> day.isAfter(run.from()) && !day.isAfter(run.to())))
          .forEach(day -> requireRates(run.first(), security, run.unit(), day, reported));
    }
    for (Sourced<EventRow> row : store.rows().events()) {
      EventRow event = row.row();
      if (event.currency() != null && event.status() == EventStatus.CONFIRMED) {
        requireRates(
            row, event.security(), event.currency(), requireNonNull(event.date()), reported);
      }
    }
    companiesWithNoRow();
  }

  private void requireRates(
      Sourced<?> at,
      SecurityId security,
      CurrencyCode unit,
      LocalDate day,
      Set<CurrencyCode> reported) {
    CurrencyCode own = currencyOf(security, day).orElse(unit);
    for (CurrencyCode missing : store.data().fx().missingToConvert(unit, own, day)) {
      if (reported.add(missing)) {
        findings.fault(
            at,
            CURRENCY,
            unit,
            "expected a %s rate in fx on or before %s, to convert this into %s, the currency of %s"
                .formatted(missing, day, own, security));
      }
    }
  }

  /**
   * An acquirer or a spun-off company that has no row is taken to be quoted like the event's own.
   */
  private void companiesWithNoRow() {
    Map<SecurityId, List<EventRow>> naming =
        Sourced.rows(store.rows().events()).stream()
            .filter(
                event ->
                    event.status() == EventStatus.CONFIRMED
                        && event.newShares() != null
                        && event.other() != null
                        && !store.data().securities().ids().contains(event.other()))
            .collect(Collectors.groupingBy(event -> requireNonNull(event.other())));
    Set<SecurityId> reported = new HashSet<>();
    for (PriceConversion.StatedRun run : PriceConversion.of(sql, naming.keySet())) {
      SecurityId other = run.first().row();
      for (EventRow event : requireNonNull(naming.get(other))) {
        CurrencyCode assumed =
            currencyOf(event.security(), requireNonNull(event.date())).orElse(run.unit());
        if (!assumed.equals(run.unit()) && reported.add(other)) {
          findings.fault(
              run.first(),
              CURRENCY,
              run.unit(),
              "expected a row for %s in securities, since event %s needs its price in %s"
                  .formatted(other, event.id(), assumed));
        }
      }
    }
  }

  private Optional<CurrencyCode> currencyOf(SecurityId security, LocalDate day) {
    return store.data().securities().nearest(security, day).map(SecurityRow::currency);
  }
}
