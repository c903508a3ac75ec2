package org.indexops.calculation.levels;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;

/** Which moves of a price or a rate are a warning, and which hold the close for an operator. */
public final class MoveLimits {
  /** Keeps a move of exactly a threshold, give or take rounding, on its side of it. */
  private static final double ROUNDING = 1e-12;

  private final Facts facts;
  private final double largeRise;
  private final double largeFall;
  private final double wild;

  /** As a logarithm, so that a consolidation counts like the split that it would undo. */
  private final double largeSplit;

  public MoveLimits(Facts facts) {
    this.facts = facts;
    double warning = facts.threshold(Parameter.PRICE_MOVE_WARNING).doubleValue();
    double hold = facts.threshold(Parameter.PRICE_MOVE_HOLD_FACTOR).doubleValue();
    largeRise = Math.min(1 + warning, hold) + ROUNDING;
    largeFall = Math.max(1 - warning, 1 / hold) - ROUNDING;
    wild = hold * (1 + ROUNDING);
    largeSplit = Math.log1p(facts.threshold(Parameter.SPLIT_HOLD_SIZE).doubleValue()) - ROUNDING;
  }

  public boolean holdsTheClose(PriceMove move) {
    return move.doubt() != null || move.factor() > wild || move.factor() < 1 / wild;
  }

  /** The move of a forward rate per US dollar, if it is worth a warning. */
  public Optional<PriceMove> judgeForward(
      CurrencyCode currency, LocalDate day, double before, double after) {
    PriceMove move = PriceMove.ofRate(currency + " forward", day, before, after);
    return isOrdinary(1, move.factor()) ? Optional.empty() : Optional.of(move);
  }

  /** False for NaN. */
  boolean isOrdinary(double before, double after) {
    return after <= before * largeRise && after >= before * largeFall;
  }

  /**
   * The move, if it is worth a warning.
   *
   * @param applied the events for which it is adjusted
   */
  Optional<PriceMove> judge(SecurityId security, PriceMove move, List<CorporateEvent> applied) {
    return unreflected(move, applied)
        .or(
            () ->
                isOrdinary(1, move.factor())
                    ? Optional.empty()
                    : Optional.of(aheadOfItsDate(security, move).orElse(move)));
  }

  /** The adjusted move is nearer to the ratio than to nothing: the price has not followed it. */
  private Optional<PriceMove> unreflected(PriceMove move, List<CorporateEvent> applied) {
    List<CorporateEvent> splits = applied.stream().filter(MoveLimits::isSplit).toList();
    double ratio = logRatio(splits);
    return !splits.isEmpty()
            && Math.abs(ratio) >= largeSplit
            && Math.log(move.factor()) / ratio > 0.5
        ? Optional.of(
            move.doubting(
                "which does not reflect its %s (the date or the ratio is wrong, or the prices are already adjusted)"
                    .formatted(
                        splits.stream()
                            .map(CorporateEvent::label)
                            .collect(Collectors.joining(" and ")))))
        : Optional.empty();
  }

  /** A split that is dated too late shows in the price first, and would be published as a crash. */
  private Optional<PriceMove> aheadOfItsDate(SecurityId security, PriceMove move) {
    LocalDate last =
        DayCalendar.BUSINESS_DAYS.shift(
            move.date(), facts.family().thresholds().days(Parameter.SPLIT_HOLD_DAYS));
    return facts.events().of(security, move.date(), last).stream()
        .filter(MoveLimits::isSplit)
        .filter(
            split -> {
              double ratio = logRatio(List.of(split));
              return Math.abs(ratio) >= largeSplit
                  && Math.abs(Math.log(move.factor()) / ratio + 1) < 0.5;
            })
        .findFirst()
        .map(
            split ->
                move.doubting(
                    "which looks like its %s, dated only %s"
                        .formatted(split.label(), split.date())));
  }

  private static boolean isSplit(CorporateEvent event) {
    return event.terms() instanceof EventTerms.Split || event.terms() instanceof EventTerms.Bonus;
  }

  private static double logRatio(List<CorporateEvent> splits) {
    return ExDay.sequence(splits, 0).stream().mapToDouble(day -> Math.log(day.shares())).sum();
  }
}
