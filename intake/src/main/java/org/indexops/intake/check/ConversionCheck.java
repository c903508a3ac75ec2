package org.indexops.intake.check;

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
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.PriceConversion;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.Sourced;

/** Every price and amount that states a currency must be convertible into its security's. */
public record ConversionCheck(PriceStore prices, InputSnapshot store, Findings findings) {
  private static final String CURRENCY = "currency";

  public void run() {
    Set<CurrencyCode> reported = new HashSet<>();
    Set<CurrencyCode> carried = new HashSet<>();
    LocalDate pricedBefore = prices.lastDay(store.batch() - 1).orElse(LocalDate.MIN);
    LocalDate priced = prices.lastDay(store.batch()).orElse(LocalDate.MIN);
    for (PriceConversion.StatedRun run : prices.statedRuns(store.batch())) {
      SecurityId security = run.first().row();
      Stream.concat(
              Stream.of(run.from()),
              store.data().securities().history(security).stream()
                  .map(SecurityRow::date)
                  .filter(day -> day.isAfter(run.from()) && !day.isAfter(run.to())))
          .forEach(day -> requireRates(run.first(), security, run.unit(), day, reported));
      if (run.first().batch() == store.batch()) {
        warnIfCarried(run.first(), security, run.unit(), run.to(), carried);
      }
    }
    for (Sourced<EventRow> row : store.rows().events()) {
      EventRow event = row.row();
      if (event.currency() != null && event.status() == EventStatus.CONFIRMED) {
        LocalDate day = requireNonNull(event.date());
        requireRates(row, event.security(), event.currency(), day, reported);
        // A rate is due once its day's prices have come.
        if (!day.isAfter(priced) && (row.batch() == store.batch() || day.isAfter(pricedBefore))) {
          warnIfCarried(row, event.security(), event.currency(), day, carried);
        }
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
    for (PriceConversion.StatedRun run : prices.statedRuns(naming.keySet())) {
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

  /** A close watches the rate of a security's own currency, but knows nothing of a stated one. */
  private void warnIfCarried(
      Sourced<?> at,
      SecurityId security,
      CurrencyCode unit,
      LocalDate day,
      Set<CurrencyCode> reported) {
    CurrencyCode stated = unit.major();
    DatedValues rates = store.data().fx().rates().getOrDefault(stated, DatedValues.EMPTY);
    int used = rates.lastUpTo(day);
    if (used >= 0
        && rates.day(used).isBefore(DayCalendar.BUSINESS_DAYS.previousOrSame(day))
        && !stated.equals(CurrencyCode.USD)
        && !currencyOf(security, day).orElse(unit).major().equals(stated)
        && reported.add(stated)) {
      findings.warn(
          at,
          CURRENCY,
          unit,
          "fx has no %s rate for %s, so %s's figure is converted at that of %s"
              .formatted(stated, day, security, rates.day(used)));
    }
  }

  private Optional<CurrencyCode> currencyOf(SecurityId security, LocalDate day) {
    return store.data().securities().nearest(security, day).map(SecurityRow::currency);
  }
}
