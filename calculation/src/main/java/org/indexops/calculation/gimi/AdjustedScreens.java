package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Optional;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.UniverseRule;

/** Edition 2026's screens, which measure float caps after adjustment factors. */
final class AdjustedScreens implements Screens {
  private final ReviewContext review;
  private final Limits limits;
  private final LocalDate liquidityCutOff;
  private final LiquidityFloors floors;
  private final LiquidityFactor liquidityFactor;
  private final LengthOfTrading length;
  private final Tradability tradability;
  private final ForeignRoom room;

  AdjustedScreens(ReviewContext review) {
    this.review = review;
    limits = review.limits();
    liquidityCutOff = review.cutOffs().liquidity();
    floors = new LiquidityFloors(review);
    liquidityFactor = new LiquidityFactor(review, floors);
    length = LengthOfTrading.of(review);
    tradability = new Tradability(review.index().market(), limits);
    room = new ForeignRoom(review.index().facts(), limits);
  }

  @Override
  public Line adjusted(Company company, Line line, Sizes sizes) {
    return line.isMember() && line.factor() > 0
        ? liquidityFactor.apply(line, sizes.standardReference())
        : line;
  }

  @Override
  public Optional<Reason> objection(Company company, Line line, Sizes sizes) {
    return line.isMember() ? ofMember(line) : ofNewcomer(company, line, sizes);
  }

  private Optional<Reason> ofMember(Line line) {
    Candidate security = line.security();
    if (Restrictions.isSanctioned(security)) {
      return Optional.empty();
    }
    return Restrictions.ofMember(security)
        .or(() -> room.deletion(security))
        .or(() -> noVolumes(security))
        .or(
            () ->
                LiquidityFactor.isNew(line)
                    ? Optional.empty()
                    : floors.ofMember(security, line.factor()));
  }

  private Optional<Reason> ofNewcomer(Company company, Line line, Sizes sizes) {
    Candidate security = line.security();
    Factors factors = requireNonNull(line.adjustment()).after();
    return Restrictions.ofNewcomer(security, factors, review.period(), limits)
        .or(() -> room.objection(security, factors, review.period()))
        .or(
            () ->
                Investability.amount(
                    GimiRule.UNIVERSE_SIZE, "Full cap", company.fullCap(), sizes.minimum()))
        .or(
            () ->
                Investability.amount(
                    GimiRule.UNIVERSE_SIZE,
                    "Float cap",
                    line.floatCap(),
                    sizes.minimum() * limits.of(Parameter.GIMI_FLOAT_SHARE)))
        .or(() -> length.objection(company, line, sizes))
        .or(() -> tradability.price(security))
        .or(() -> tradability.chineseSuspension(security))
        .or(() -> noVolumes(security))
        .or(() -> newcomersLiquidity(company, line, sizes));
  }

  private Optional<Reason> newcomersLiquidity(Company company, Line line, Sizes sizes) {
    Candidate security = line.security();
    if (!floors.hasWholeMonth(security) && length.isLarge(company, line, sizes)) {
      return Optional.empty();
    }
    if (tradability.isSuspended(security, liquidityCutOff)
        && !floors.tradedInLastQuarter(security)) {
      return Optional.of(
          ScreenRule.SUSPENSION.because(
              "Its suspension leaves no 3-month ATVR at the liquidity cut-off, "
                  + liquidityCutOff));
    }
    return floors.ofNewcomer(security, line.factor());
  }

  private Optional<Reason> noVolumes(Candidate security) {
    return review.liquidity().hasVolumes(security)
        ? Optional.empty()
        : Optional.of(UniverseRule.NO_VOLUMES.because("Has no volumes"));
  }
}
