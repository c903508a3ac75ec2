package org.indexops.db.input;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;

/** Rows of every input but prices, each with its source. */
public record Inputs(
    List<Sourced<IndexDefinition>> indexes,
    List<Sourced<SecurityRow>> securities,
    List<Sourced<EventRow>> events,
    List<Sourced<Membership>> memberships,
    List<Sourced<FxRow>> fx,
    List<Sourced<WithholdingRow>> withholding,
    List<Sourced<Closure>> closures,
    List<Sourced<ReviewDatesRow>> reviewDates,
    PolicyRows policy) {

  /** The rows that the other does not have, wherever they came from. */
  public Inputs without(Inputs other) {
    return where(notAmong(other.all()));
  }

  public Inputs where(Predicate<Sourced<?>> kept) {
    return new Inputs(
        where(indexes, kept),
        where(securities, kept),
        where(events, kept),
        where(memberships, kept),
        where(fx, kept),
        where(withholding, kept),
        where(closures, kept),
        where(reviewDates, kept),
        policy.where(kept));
  }

  static <T> List<Sourced<T>> where(List<Sourced<T>> rows, Predicate<Sourced<?>> kept) {
    return rows.stream().filter(kept).toList();
  }

  static Predicate<Sourced<?>> notAmong(Stream<Sourced<?>> others) {
    Set<Object> known = others.map(Sourced::row).collect(Collectors.toSet());
    return sourced -> !known.contains(sourced.row());
  }

  private Stream<Sourced<?>> all() {
    return Stream.of(
            indexes,
            securities,
            events,
            memberships,
            fx,
            withholding,
            closures,
            reviewDates,
            policy.countries(),
            policy.codes(),
            policy.types(),
            policy.thresholds())
        .flatMap(List::stream);
  }

  public int size() {
    return Stream.of(
                indexes, securities, events, memberships, fx, withholding, closures, reviewDates)
            .mapToInt(List::size)
            .sum()
        + policy.size();
  }

  /** Events are in their securities' currencies. A load refuses one that cannot be converted. */
  public ReferenceData referenceData() {
    SecurityMaster master = new SecurityMaster(Sourced.rows(securities));
    FxRates rates = rates();
    return new ReferenceData(
        Sourced.rows(indexes),
        master,
        events.stream()
            .flatMap(
                event -> event.row().converted(master, rates).flatMap(EventRow::confirmed).stream())
            .toList(),
        Sourced.rows(memberships),
        rates,
        Sourced.rows(withholding).stream()
            .collect(Collectors.toUnmodifiableMap(WithholdingRow::country, WithholdingRow::rate)),
        Sourced.rows(closures),
        ReviewDatesRow.byIndex(reviewDates),
        policy.policy());
  }

  private FxRates rates() {
    Map<CurrencyCode, SortedMap<LocalDate, Double>> byCurrency = new HashMap<>();
    for (FxRow row : Sourced.rows(fx)) {
      byCurrency
          .computeIfAbsent(row.currency(), currency -> new TreeMap<>())
          .put(row.date(), row.perUsd());
    }
    return new FxRates(
        byCurrency.entrySet().stream()
            .collect(
                Collectors.toMap(Map.Entry::getKey, entry -> DatedValues.of(entry.getValue()))));
  }
}
