package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.Liquidity;
import org.indexops.calculation.universe.UniverseRule;

/**
 * The screens that make a market's equity universe investable. The FIF screen is {@link
 * FinalRequirements}'s, since its exception needs the cutoffs.
 */
record Investability(Limits limits, Liquidity liquidity, LocalDate day, boolean full)
    implements Screens {
  private record Floors(Parameter atvr, Parameter recentAtvr, Parameter daysTraded) {}

  private static final Floors DEVELOPED =
      new Floors(
          Parameter.GIMI_DEVELOPED_ATVR,
          Parameter.GIMI_DEVELOPED_ATVR_3M,
          Parameter.GIMI_DEVELOPED_DAYS_TRADED);
  private static final Floors EMERGING =
      new Floors(
          Parameter.GIMI_EMERGING_ATVR,
          Parameter.GIMI_EMERGING_ATVR_3M,
          Parameter.GIMI_EMERGING_DAYS_TRADED);
  private static final Floors DEVELOPED_MEMBER =
      new Floors(
          Parameter.GIMI_DEVELOPED_MEMBER_ATVR,
          Parameter.GIMI_DEVELOPED_MEMBER_ATVR_3M,
          Parameter.GIMI_DEVELOPED_MEMBER_DAYS_TRADED);
  private static final Floors EMERGING_MEMBER =
      new Floors(
          Parameter.GIMI_EMERGING_MEMBER_ATVR,
          Parameter.GIMI_EMERGING_MEMBER_ATVR_3M,
          Parameter.GIMI_EMERGING_MEMBER_DAYS_TRADED);

  Investability(ReviewContext review) {
    this(review.limits(), review.liquidity(), review.index().day(), review.full());
  }

  @Override
  public Optional<Reason> objection(Company company, Line line, Sizes sizes) {
    if (!full && line.isMember()) {
      return Optional.empty();
    }
    Optional<Reason> asNewcomer =
        line.isMember()
            ? Optional.empty()
            : size(company, line, sizes.minimum()).or(() -> lengthOfTrading(line.security()));
    return asNewcomer
        .or(() -> foreignRoom(line.security(), limits))
        .or(() -> trading(company, line));
  }

  static Optional<Reason> foreignRoom(Candidate security, Limits limits) {
    return ratio(
        GimiRule.FOREIGN_ROOM,
        "Foreign room",
        security.foreignRoom(),
        limits.of(Parameter.GIMI_FOREIGN_ROOM));
  }

  static boolean hasLowFif(Candidate security, Limits limits) {
    return !Figures.reaches(security.fif(), limits.of(Parameter.MINIMUM_FIF))
        || security.fif() == 0;
  }

  static Optional<Reason> amount(GimiRule rule, String what, double figure, double least) {
    return Figures.reaches(figure, least)
        ? Optional.empty()
        : Optional.of(
            rule.because(
                "%s %s is under %s".formatted(what, Figures.usd(figure), Figures.usd(least)),
                figure,
                least));
  }

  private Optional<Reason> size(Company company, Line line, double minimumSize) {
    return amount(GimiRule.UNIVERSE_SIZE, "Full cap", company.fullCap(), minimumSize)
        .or(
            () ->
                amount(
                    GimiRule.UNIVERSE_SIZE,
                    "Float cap",
                    line.floatCap(),
                    minimumSize * limits.of(Parameter.GIMI_FLOAT_SHARE)));
  }

  private Optional<Reason> lengthOfTrading(Candidate security) {
    int months = limits.count(Parameter.GIMI_TRADING_MONTHS);
    LocalDate since = liquidity.tradedSince(security);
    return since.isAfter(day.minusMonths(months))
        ? Optional.of(
            GimiRule.LENGTH_OF_TRADING.because(
                "Has traded only since %s, under %s months".formatted(since, months)))
        : Optional.empty();
  }

  private Optional<Reason> trading(Company company, Line line) {
    if (!liquidity.hasVolumes(line.security())) {
      return Optional.of(UniverseRule.NO_VOLUMES.because("Has no volumes"));
    }
    // An IPO or a spin-off that has just entered has nothing to measure yet.
    if (line.isMember() && !liquidity.hasWholeMonth(line.security())) {
      return Optional.empty();
    }
    Floors floors =
        company.developed()
            ? (line.isMember() ? DEVELOPED_MEMBER : DEVELOPED)
            : (line.isMember() ? EMERGING_MEMBER : EMERGING);
    Liquidity.Measures measured = liquidity.of(line.security());
    return ratio(GimiRule.LIQUIDITY, "12-month ATVR", measured.atvr(), limits.of(floors.atvr()))
        .or(
            () ->
                ratio(
                    GimiRule.LIQUIDITY,
                    "3-month ATVR",
                    measured.recentAtvr(),
                    limits.of(floors.recentAtvr())))
        .or(
            () ->
                ratio(
                    GimiRule.LIQUIDITY,
                    "Share of days traded",
                    measured.daysTraded(),
                    limits.of(floors.daysTraded())));
  }

  private static Optional<Reason> ratio(GimiRule rule, String what, double figure, double least) {
    return Figures.reaches(figure, least)
        ? Optional.empty()
        : Optional.of(
            rule.because(
                "%s %s is under %s"
                    .formatted(what, Figures.percent(figure), Figures.percent(least)),
                figure,
                least));
  }
}
