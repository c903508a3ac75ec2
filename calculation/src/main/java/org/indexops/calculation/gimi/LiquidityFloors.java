package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.LiquidityClass;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.Liquidity;
import org.indexops.calculation.universe.TradedMonths;
import org.jspecify.annotations.Nullable;

/**
 * GIMI sections 2.2.5, 3.1.2.4 and 5: whether a listing traded enough up to the liquidity cut-off.
 */
final class LiquidityFloors {
  /** A frontier market has no floor for three months, and counts the days traded over twelve. */
  private record Floors(Parameter atvr, @Nullable Parameter recentAtvr, Parameter daysTraded) {}

  private static final int QUARTER = 3;

  /** The months that stand for a year or a quarter: the most of these that a history has. */
  private static final List<Integer> SPANS = List.of(12, 6, QUARTER, 1);

  private final Liquidity liquidity;
  private final LocalDate cutOff;
  private final boolean full;
  private final Limits limits;
  private final Map<SecurityId, TradedMonths> measured = new HashMap<>();

  LiquidityFloors(ReviewContext review) {
    liquidity = review.liquidity();
    cutOff = review.cutOffs().liquidity();
    full = review.full();
    limits = review.limits();
  }

  boolean hasWholeMonth(Candidate security) {
    return months(security).count() > 0;
  }

  boolean tradedInLastQuarter(Candidate security) {
    TradedMonths months = months(security);
    return months.daysTraded(0, Math.min(QUARTER, months.count())) > 0;
  }

  /** Over twelve months, against the float cap after an adjustment factor. */
  double atvr(Candidate security, double factor) {
    TradedMonths months = months(security);
    return months.atvr(0, span(months.count())) / factor;
  }

  double recentAtvr(Candidate security) {
    TradedMonths months = months(security);
    return months.atvr(0, span(Math.min(QUARTER, months.count())));
  }

  double newcomersAtvr(Candidate security) {
    return limits.of(floors(security, false).atvr());
  }

  Optional<Reason> ofNewcomer(Candidate security, double factor) {
    Floors floors = floors(security, false);
    Optional<Reason> objection = overYear(security, floors, factor);
    int tested =
        Math.min(months(security).count(), QUARTER * limits.count(Parameter.GIMI_LIQUID_QUARTERS));
    for (int latest = 0; latest < tested && objection.isEmpty(); latest += QUARTER) {
      objection = overQuarter(security, floors, factor, latest);
    }
    return objection;
  }

  /**
   * A light review tests only the quarter. One that has just entered has nothing to measure yet.
   */
  Optional<Reason> ofMember(Candidate security, double factor) {
    if (!hasWholeMonth(security)) {
      return Optional.empty();
    }
    Floors floors = floors(security, true);
    return (full ? overYear(security, floors, factor) : Optional.<Reason>empty())
        .or(() -> overQuarter(security, floors, factor, 0));
  }

  private Optional<Reason> overYear(Candidate security, Floors floors, double factor) {
    TradedMonths months = months(security);
    int span = span(months.count());
    String over =
        span == 0
            ? ", with no whole month by " + cutOff
            : span < SPANS.get(0)
                ? ", over its last " + (span == 1 ? "month" : span + " months")
                : "";
    return floor("12-month ATVR", atvr(security, factor), floors.atvr(), over)
        .or(
            () ->
                floors.recentAtvr() == null
                    ? floor(
                        "Share of days traded in 12 months",
                        months.daysTraded(0, span),
                        floors.daysTraded(),
                        over)
                    : Optional.empty());
  }

  private Optional<Reason> overQuarter(
      Candidate security, Floors floors, double factor, int latest) {
    Parameter recentAtvr = floors.recentAtvr();
    if (recentAtvr == null) {
      return Optional.empty();
    }
    TradedMonths months = months(security);
    int span = span(Math.min(QUARTER, months.count() - latest));
    String over =
        ", in the %s to %s"
            .formatted(
                span == 1 ? "month" : "quarter", months.last().minusMonths(latest).atEndOfMonth());
    return floor("3-month ATVR", months.atvr(latest, span) / factor, recentAtvr, over)
        .or(
            () ->
                floor(
                    "Share of days traded",
                    months.daysTraded(latest, span),
                    floors.daysTraded(),
                    over));
  }

  private Optional<Reason> floor(String what, double figure, Parameter floor, String over) {
    double least = limits.of(floor);
    return Figures.reaches(figure, least)
        ? Optional.empty()
        : Optional.of(
            GimiRule.LIQUIDITY.because(
                "%s %s is under %s%s"
                    .formatted(what, Figures.percent(figure), Figures.exactPercent(least), over),
                figure,
                least));
  }

  private TradedMonths months(Candidate security) {
    return measured.computeIfAbsent(
        security.id(), id -> liquidity.months(security, cutOff, security.terms().rule()));
  }

  private static int span(int months) {
    return SPANS.stream().filter(span -> span <= months).findFirst().orElse(0);
  }

  private static Floors floors(Candidate security, boolean member) {
    return switch (security.rules().status()) {
      case DEVELOPED ->
          member
              ? new Floors(
                  Parameter.GIMI_DEVELOPED_MEMBER_ATVR,
                  Parameter.GIMI_DEVELOPED_MEMBER_ATVR_3M,
                  Parameter.GIMI_DEVELOPED_MEMBER_DAYS_TRADED)
              : new Floors(
                  Parameter.GIMI_DEVELOPED_ATVR,
                  Parameter.GIMI_DEVELOPED_ATVR_3M,
                  Parameter.GIMI_DEVELOPED_DAYS_TRADED);
      case EMERGING ->
          member
              ? new Floors(
                  Parameter.GIMI_EMERGING_MEMBER_ATVR,
                  Parameter.GIMI_EMERGING_MEMBER_ATVR_3M,
                  Parameter.GIMI_EMERGING_MEMBER_DAYS_TRADED)
              : new Floors(
                  Parameter.GIMI_EMERGING_ATVR,
                  Parameter.GIMI_EMERGING_ATVR_3M,
                  Parameter.GIMI_EMERGING_DAYS_TRADED);
      case FRONTIER, STANDALONE ->
          new Floors(
              frontierAtvr(requireNonNull(security.rules().market().liquidityClass()), member),
              null,
              member
                  ? Parameter.GIMI_FRONTIER_MEMBER_DAYS_TRADED
                  : Parameter.GIMI_FRONTIER_DAYS_TRADED);
    };
  }

  private static Parameter frontierAtvr(LiquidityClass market, boolean member) {
    return switch (market) {
      case AVERAGE ->
          member
              ? Parameter.GIMI_FRONTIER_AVERAGE_MEMBER_ATVR
              : Parameter.GIMI_FRONTIER_AVERAGE_ATVR;
      case LOW ->
          member ? Parameter.GIMI_FRONTIER_LOW_MEMBER_ATVR : Parameter.GIMI_FRONTIER_LOW_ATVR;
      case VERY_LOW ->
          member
              ? Parameter.GIMI_FRONTIER_VERY_LOW_MEMBER_ATVR
              : Parameter.GIMI_FRONTIER_VERY_LOW_ATVR;
    };
  }
}
