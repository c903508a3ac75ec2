package org.indexops.reports.explain;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.overlay.OverlayDay;
import org.indexops.calculation.overlay.Overlays;
import org.indexops.calculation.rulebook.Overlay;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.db.evidence.InputLine;
import org.indexops.db.input.ForwardRow;
import org.indexops.db.input.FxRow;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;

/**
 * The terms of an overlay's formula on one day.
 *
 * @param formula in the symbols of the terms
 * @param hedges the currencies that are sold forward; none for a decrement
 * @param inputs the rows that a hedge's rates came from
 */
public record OverlayTerms(
    String parent,
    String variant,
    String formula,
    List<Term> terms,
    List<Hedged> hedges,
    List<Evidence> inputs) {

  /** One figure of the formula. */
  public record Term(String symbol, String meaning, double value) {}

  /**
   * One currency, in units per the overlay's: w, S(m), F(m), S(t), F(t) and I(t).
   *
   * @param gain w * S(m) * (1/F(m) - 1/I(t))
   */
  public record Hedged(
      String currency,
      double weight,
      double baseSpot,
      double baseForward,
      double spot,
      double forward,
      double oddDaysForward,
      double gain) {}

  static OverlayTerms of(OverlayDay day, Inputs inputs) {
    IndexDefinition index = day.index();
    Overlay.Formula formula = Overlays.of(index).formula();
    String base = formula instanceof Overlay.Hedge ? "m" : "t-1";
    List<Term> terms = new ArrayList<>();
    terms.add(
        new Term("L(%s)".formatted(base), "The level on " + day.base().date(), day.base().level()));
    terms.add(
        new Term(
            "U(t)/U(%s)".formatted(base),
            "The growth of %s in %s since then".formatted(index.parent(), Overlays.currency(index)),
            day.base().growth()));
    String words;
    if (formula instanceof Overlay.Hedge hedge) {
      words =
          "L(t) = L(m) * (U(t)/U(m) + ratio * sum of w * S(m) * (1/F(m) - 1/I(t))), where I(t) = S(t) + (F(t) - S(t)) * d/D";
      terms.add(new Term("ratio", "The part that is hedged", hedge.ratio()));
      terms.add(
          new Term(
              "d", "Calendar days to " + Overlays.rollDay(day.day()), (double) day.daysToRoll()));
      terms.add(new Term("D", "Days in the month", day.day().lengthOfMonth()));
    } else {
      if (formula instanceof Overlay.Decrement decrement) {
        words = "L(t) = L(t-1) * (U(t)/U(t-1) - rate * d/365), and at least 0";
        terms.add(new Term("rate", "The decrement a year", decrement.rate()));
      } else {
        words = "L(t) = L(t-1) * U(t)/U(t-1) - points * d/365, and at least 0";
        terms.add(
            new Term(
                "points", "The decrement a year", ((Overlay.DecrementPoints) formula).points()));
      }
      terms.add(new Term("d", "Calendar days since then", (double) day.daysSinceBase()));
    }
    terms.add(
        new Term(
            "",
            "The %s since then, in index points"
                .formatted(formula instanceof Overlay.Hedge ? "hedge's gain" : "decrement"),
            day.points()));
    terms.add(new Term("L(t)", "The level on " + day.day(), day.level()));
    return new OverlayTerms(
        requireNonNull(index.parent()).value(),
        Overlays.variant(index).code(),
        words,
        terms,
        day.legs().stream()
            .map(
                leg ->
                    new Hedged(
                        leg.currency().code(),
                        leg.weight(),
                        leg.baseSpot(),
                        leg.baseForward(),
                        leg.spot(),
                        leg.forward(),
                        leg.oddDaysForward(),
                        leg.gain()))
            .toList(),
        rates(day, inputs));
  }

  /** S(m) is left out: it is the rate on which that close was published, and explained there. */
  private static List<Evidence> rates(OverlayDay day, Inputs inputs) {
    List<Evidence> rows = new ArrayList<>();
    for (CurrencyCode currency : day.currencies()) {
      List<Sourced<ForwardRow>> forwards =
          inputs.rows(StoredTables.FORWARDS).stream()
              .filter(row -> row.row().currency().equals(currency))
              .toList();
      List<Sourced<FxRow>> spots =
          inputs.fx().stream().filter(row -> row.row().currency().equals(currency)).toList();
      rate(currency + " forward", day.base().date(), forwards, ForwardRow::date, ForwardRow::perUsd)
          .ifPresent(rows::add);
      rate(currency + " forward", day.day(), forwards, ForwardRow::date, ForwardRow::perUsd)
          .ifPresent(rows::add);
      rate(currency + " spot", day.day(), spots, FxRow::date, FxRow::perUsd).ifPresent(rows::add);
    }
    return rows;
  }

  private static <T> Optional<Evidence> rate(
      String name,
      LocalDate due,
      List<Sourced<T>> rows,
      Function<T, LocalDate> date,
      ToDoubleFunction<T> perUsd) {
    return rows.stream()
        .filter(row -> !date.apply(row.row()).isAfter(due))
        .max(Comparator.comparing(row -> date.apply(row.row())))
        .map(
            row ->
                new Evidence(
                    "%s on %s: %s per USD%s"
                        .formatted(
                            name,
                            due,
                            Evidence.plain(perUsd.applyAsDouble(row.row())),
                            date.apply(row.row()).equals(due)
                                ? ""
                                : ", carried forward from " + date.apply(row.row())),
                    InputLine.of(row)));
  }
}
