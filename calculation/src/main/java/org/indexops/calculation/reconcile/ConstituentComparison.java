package org.indexops.calculation.reconcile;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.levels.AroundClose;
import org.jspecify.annotations.Nullable;

/**
 * One day's constituents against ours.
 *
 * @param scale their share counts over ours, as for a fund that holds a part of the index
 * @param discrepancies the largest first
 * @param dividends those that went ex that day, which no list of constituents shows
 */
public record ConstituentComparison(
    LocalDate date,
    Basis basis,
    int ours,
    int theirs,
    double scale,
    List<Discrepancy> discrepancies,
    List<Payout> dividends,
    boolean isBreak) {
  /** A dividend, with its gross worth in basis points of the index. */
  public record Payout(CorporateEvent event, double size) {}

  /**
   * Files seldom say which side of the close they show, or whether their shares are before or after
   * the FIF. So each reading that the file leaves open is tried, and the closest is taken.
   *
   * @param theirs not empty, and under our ids
   */
  public static ConstituentComparison of(
      Map<Basis, List<AroundClose.Position>> ours,
      List<OtherConstituent> theirs,
      MarketDay market,
      Tolerance tolerance) {
    List<Basis> stated =
        theirs.stream().flatMap(row -> Stream.ofNullable(row.basis())).limit(1).toList();
    boolean sharesWithoutFif =
        theirs.stream().anyMatch(row -> row.shares() != null)
            && theirs.stream().allMatch(row -> row.fif() == null);
    List<ConstituentComparison> readings = new ArrayList<>();
    for (Basis basis : stated.isEmpty() ? List.of(Basis.values()) : stated) {
      List<AroundClose.Position> members = ours.getOrDefault(basis, List.of());
      for (boolean afterFif : sharesWithoutFif ? List.of(false, true) : List.of(false)) {
        Attribution attribution = new Attribution(members, theirs, market, basis, afterFif);
        List<Discrepancy> found = attribution.discrepancies();
        readings.add(
            new ConstituentComparison(
                market.day(),
                basis,
                members.size(),
                attribution.theirCount(),
                attribution.scale(),
                found,
                dividends(ours.getOrDefault(Basis.CLOSE, List.of()), market),
                breaks(found, tolerance)));
      }
    }
    return Collections.min(
        readings,
        Comparator.comparingLong(ConstituentComparison::oneSided)
            .thenComparingLong(ConstituentComparison::distance));
  }

  /** What the discrepancies together add to their level that day, in basis points. */
  public double onLevel() {
    return onLevel(discrepancies);
  }

  private long oneSided() {
    return discrepancies.stream()
        .filter(found -> found.item() == Discrepancy.Cause.MEMBERSHIP)
        .count();
  }

  /** In thousandths of a basis point, so that rounding does not choose between equal readings. */
  private long distance() {
    return Math.round(
        1000 * discrepancies.stream().mapToDouble(found -> Math.abs(orZero(found.size()))).sum());
  }

  private static boolean breaks(List<Discrepancy> found, Tolerance tolerance) {
    return found.stream().anyMatch(one -> one.item() == Discrepancy.Cause.MEMBERSHIP)
        || tolerance.isExceededBy(onLevel(found))
        || found.stream()
            .collect(
                Collectors.groupingBy(
                    Discrepancy::security, Collectors.summingDouble(one -> orZero(one.size()))))
            .values()
            .stream()
            .anyMatch(tolerance::isExceededBy);
  }

  private static double onLevel(List<Discrepancy> found) {
    return found.stream().mapToDouble(one -> orZero(one.onLevel())).sum();
  }

  private static double orZero(@Nullable Double figure) {
    return figure == null ? 0 : figure;
  }

  private static List<Payout> dividends(List<AroundClose.Position> members, MarketDay market) {
    double total = members.stream().mapToDouble(AroundClose.Position::usd).sum();
    List<Payout> payouts = new ArrayList<>();
    for (AroundClose.Position member : members) {
      market
          .today(member.holding().security())
          .forEach(
              event -> {
                double amount =
                    event.terms() instanceof EventTerms.Dividend ordinary
                        ? ordinary.amount()
                        : event.terms() instanceof EventTerms.SpecialDividend special
                            ? special.amount()
                            : 0;
                if (amount > 0 && total > 0) {
                  payouts.add(
                      new Payout(
                          event,
                          member.holding().indexShares()
                              * amount
                              / member.perUsd()
                              / total
                              * Tolerance.PER_UNIT));
                }
              });
    }
    payouts.sort(Comparator.comparingDouble(Payout::size).reversed());
    return List.copyOf(payouts);
  }
}
