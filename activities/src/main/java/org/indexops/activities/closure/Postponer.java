package org.indexops.activities.closure;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.indexops.activities.family.FamilyContext;
import org.indexops.calculation.closure.OwnDates;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.market.Country;
import org.indexops.db.alert.Alert;
import org.indexops.db.review.PostponementStore;

/** Records the review changes that wait for closed markets, and asks operators to choose. */
public record Postponer(FamilyContext context) {
  /** Records the markets that wait, and returns them. */
  public List<PostponementStore.Postponed> postpone(Step implementation) {
    Disruptions disruptions = new Disruptions(context, implementation);
    if (disruptions.disrupted().isEmpty()) {
      return List.of();
    }
    LocalDate day = implementation.date();
    Set<Country> markets = disruptions.markets();
    List<PostponementStore.Postponed> waiting = disruptions.waitingAmong(markets);
    for (PostponementStore.Postponed part : waiting) {
      context.stores().postponements().add(context.id(), part);
      if (part.needsChoice()) {
        String why = part.outage() ? "it had an outage" : "several markets were closed";
        ask(part.review(), part.country(), "", "%s on %s".formatted(why, day));
      }
    }
    if (!disruptions.isLive()) {
      context.warn(
          disruptions.disrupted().stream()
              .filter(market -> markets.contains(market) && !disruptions.isShut(market))
              .map(
                  market ->
                      new Warning(
                          day,
                          Warning.Kind.OUTAGE_IGNORED,
                          market.code(),
                          "%s had an outage on the implementation day of review %s. Its changes went ahead."
                              .formatted(market, implementation.review())))
              .toList());
    }
    return waiting;
  }

  /** Records the securities that do not go with their markets, of which some are {@code closed}. */
  public void separate(
      Step implementation, FamilyReview review, List<PostponementStore.Postponed> closed) {
    if (implementation.review().isFamilyWide()) {
      new OwnDates(review, new Disruptions(context, implementation).openMarkets(List.of()))
          .among(closed.stream().map(PostponementStore.Postponed::country).toList())
          .forEach(own -> context.stores().postponements().add(context.id(), own));
    }
  }

  /** At a cut-off: asks about each market whose part of an earlier review still waits. */
  public void runningInto(Step cutOff) {
    Map<Step.Key, Step> done = context.done();
    for (PostponementStore.Postponed earlier : context.stores().postponements().of(context.id())) {
      if (earlier.review().sharesScheduleWith(cutOff.review())
          && !new PostponedPart(context, earlier).isOver(done)
          && context.horizon().isLive(context.times().close().on(cutOff.date()))) {
        ask(
            earlier.review(),
            earlier.country(),
            " into " + cutOff.period(),
            "its closure has run into the review of " + cutOff.period());
      }
    }
  }

  private void ask(ReviewId review, Country country, String occasion, String why) {
    IndexId index = review.indexIn(context.id());
    context.alert(
        Alert.Kind.NEEDS_DECISION,
        "postponement/%s/%s/%s%s".formatted(index, review.period(), country, occasion),
        "The %s review changes of %s in %s wait, because %s. Decide with: closure choose."
            .formatted(review.period(), index, country, why));
  }
}
