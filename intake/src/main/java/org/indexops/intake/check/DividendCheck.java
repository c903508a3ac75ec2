package org.indexops.intake.check;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.Close;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.SecurityDay;
import org.indexops.db.input.Sourced;

/**
 * A day's dividends must leave the share worth something. More is usually pence given as pounds, or
 * the reverse.
 */
public record DividendCheck(InputSnapshot store, PriceStore prices, Findings findings) {
  public void run() {
    Map<SecurityDay, List<Sourced<EventRow>>> byEve = new LinkedHashMap<>();
    for (Sourced<EventRow> row : store.rows().events()) {
      row.row()
          .confirmed()
          .filter(DividendCheck::isDividend)
          .ifPresent(
              event ->
                  byEve
                      .computeIfAbsent(
                          new SecurityDay(event.security(), event.date().minusDays(1)),
                          eve -> new ArrayList<>())
                      .add(row));
    }
    Map<SecurityId, List<CorporateEvent>> splits =
        store.data().events().stream()
            .filter(event -> sharesGained(event) != 0)
            .collect(Collectors.groupingBy(CorporateEvent::security));
    Map<SecurityDay, Close> closes = prices.lastCloses(store.batch(), byEve.keySet());
    byEve.forEach(
        (eve, dividends) -> {
          Close close = closes.get(eve);
          if (close != null) {
            check(
                dividends,
                close,
                sharesPerShare(
                    splits.getOrDefault(eve.security(), List.of()), close.day(), eve.day()));
          }
        });
  }

  private void check(List<Sourced<EventRow>> dividends, Close close, double sharesPerShare) {
    double total =
        dividends.stream()
            .flatMap(
                row -> row.row().converted(store.data().securities(), store.data().fx()).stream())
            .mapToDouble(row -> requireNonNull(row.amount()))
            .sum();
    if (total * sharesPerShare >= close.price()) {
      Sourced<EventRow> last = dividends.get(dividends.size() - 1);
      String unit =
          dividends.stream().allMatch(row -> row.row().currency() == null)
              ? ""
              : store
                  .data()
                  .securities()
                  .nearest(last.row().security(), close.day())
                  .map(row -> " " + row.currency())
                  .orElse("");
      findings.fault(
          last,
          "amount",
          last.row().amount(),
          "expected %s's dividends on %s (%s in all) to be below its previous close, %s on %s%s"
              .formatted(
                  last.row().security(),
                  last.row().date(),
                  Findings.plain(total) + unit,
                  Findings.plain(close.price() / sharesPerShare),
                  close.day(),
                  sharesPerShare == 1 ? "" : " after splits since"));
    }
  }

  /** What one share became after a day and up to another. The terms of one day add up. */
  private static double sharesPerShare(
      List<CorporateEvent> splits, LocalDate after, LocalDate upTo) {
    return splits.stream()
        .filter(event -> event.date().isAfter(after) && !event.date().isAfter(upTo))
        .collect(
            Collectors.groupingBy(
                CorporateEvent::date, Collectors.summingDouble(DividendCheck::sharesGained)))
        .values()
        .stream()
        .reduce(1.0, (shares, gained) -> shares * (1 + gained));
  }

  static double sharesGained(CorporateEvent event) {
    if (event.terms() instanceof EventTerms.Split split) {
      return split.ratio().perShare() - 1;
    }
    return event.terms() instanceof EventTerms.Bonus bonus ? bonus.ratio().perShare() : 0;
  }

  private static boolean isDividend(CorporateEvent event) {
    return event.terms().type() == EventType.DIVIDEND
        || event.terms().type() == EventType.SPECIAL_DIVIDEND;
  }
}
