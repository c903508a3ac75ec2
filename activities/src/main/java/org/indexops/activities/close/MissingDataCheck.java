package org.indexops.activities.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.output.Digest;
import org.indexops.activities.output.StepResult;
import org.indexops.calculation.close.UnpricedWeight;
import org.indexops.calculation.close.UnpricedWeightRule;
import org.indexops.calculation.close.ValuedClose;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.review.Implementation;
import org.indexops.db.alert.Alert;
import org.indexops.db.levels.ReleaseStore;
import org.indexops.db.schedule.Stop;

/** Holds a live close that lacks too many prices, and reports all that a close carries. */
final class MissingDataCheck {

  private final FamilyContext context;
  private final LocalDate lastDay;
  private final List<Implementation> reviews;
  private final MarketClosures closures;
  private final NavigableMap<LocalDate, UnpricedWeight> found = new TreeMap<>();

  /** {@code reviews} follow the close of {@code lastDay}, the last of a stretch. */
  MissingDataCheck(FamilyContext context, LocalDate lastDay, List<Implementation> reviews) {
    this.context = context;
    this.lastDay = lastDay;
    this.reviews = reviews;
    closures = context.closures();
  }

  void measure(ValuedClose close) {
    LocalDate day = close.market().day();
    UnpricedWeightRule.measure(close, day.equals(lastDay) ? reviews : List.of(), closures)
        .ifPresent(unpriced -> found.put(day, unpriced));
  }

  /** A release counts only for the very message that the operator was shown. */
  Optional<StepResult> stop() {
    ReleaseStore releases = context.stores().releases();
    return Optional.ofNullable(found.get(lastDay))
        .filter(unpriced -> isLive(lastDay) && unpriced.exceedsLimit())
        .filter(unpriced -> !releases.isWithheld(context.id(), lastDay))
        .map(
            unpriced ->
                "The close of %s waits for prices. %s Load them, declare a closure or a suspension, or release the close."
                    .formatted(lastDay, unpriced.describe()))
        .filter(
            message ->
                !releases.isReleased(context.id(), lastDay, context.batch(), Digest.of(message)))
        .map(message -> StepResult.stopped(Stop.Kind.PRICES_LATE, message));
  }

  /** Live, an alert each day. In history, a warning on the day that a gap starts. */
  void report(LocalDate closedThrough) {
    List<Warning> warnings = new ArrayList<>();
    for (UnpricedWeight unpriced : found.headMap(closedThrough, true).values()) {
      boolean live = isLive(unpriced.day());
      if (live) {
        context.alert(
            Alert.Kind.DATA,
            "close/%s/%s carried".formatted(context.id(), unpriced.day()),
            "The close of %s went ahead on prices or rates carried forward. %s"
                .formatted(context.id(), unpriced.describe()));
      }
      if (live ? unpriced.carriesMuch() : unpriced.startsToday()) {
        warnings.add(unpriced.warning(context.id()));
      }
    }
    context.warn(warnings);
  }

  private boolean isLive(LocalDate day) {
    return context.horizon().isLive(context.times().close().on(day));
  }
}
