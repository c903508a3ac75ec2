package org.indexops.calculation.projection;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.methodology.TradingNeeds;
import org.indexops.calculation.review.FamilyReview;

/** A family at a cut-off that may be still to come, ready for the review's own rules. */
public final class ProjectedCutOff {
  private ProjectedCutOff() {}

  /**
   * With the cut-off's own data nothing is assumed, and this is what the review itself sees.
   *
   * @param read gives the closes and volumes that are loaded for some days
   */
  public static FamilyReview of(
      Projection from, LocalDate cutOff, Function<Trading.Window, Trading> read) {
    FamilyReview reached = from.atCutOff(cutOff);
    LocalDate pricedOn = from.pricedOn();
    Facts facts = pricedOn.isBefore(cutOff) ? known(from, cutOff) : from.facts();
    Prices closes = reached.market().prices();
    return FamilyReview.at(
        reached.state(),
        facts,
        TradingNeeds.complete(
            closes,
            facts,
            cutOff,
            cutOff,
            window -> {
              if (!pricedOn.isBefore(window.to())) {
                return read.apply(window);
              }
              LocalDate first =
                  Collections.min(
                      List.of(window.from(), pricedOn.minusDays(AssumedTrading.DAYS_REPEATED)));
              return new AssumedTrading(
                      facts, read.apply(new Trading.Window(first, pricedOn)), closes)
                  .over(window);
            }));
  }

  /** Unlike a projection, a selection reads dividends, and events after its own day. */
  private static Facts known(Projection from, LocalDate cutOff) {
    Facts all = from.facts();
    Facts cut =
        KnownInputs.facts(
            all,
            KnownInputs.securities(all.securities(), from.knownOn(), cutOff),
            all.data().events().stream()
                .filter(event -> KnownInputs.isPublic(event, from.knownOn()))
                .toList(),
            from.pricedOn());
    ReferenceData data = cut.data();
    return new Facts(
        cut.timetable(),
        new ReferenceData(
            data.indexes(),
            data.securities(),
            data.events(),
            all.data().memberships(),
            data.fx(),
            data.withholding(),
            data.closures(),
            data.overrides(),
            data.policy(),
            all.data().attributes().upTo(from.knownOn()),
            data.weights()),
        cut.events(),
        cut.classification(),
        all.memberships(),
        cut.postponements());
  }
}
