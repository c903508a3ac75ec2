package org.indexops.activities.closure;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyContext;
import org.indexops.calculation.closure.DisruptedMarket;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.alert.Alert;
import org.indexops.db.review.PostponementStore;

/** Decides which markets' review changes wait on an implementation day, and records them. */
public record Disruptions(FamilyContext context, Step implementation) {

  /** Records the markets that wait, and returns them. */
  public List<PostponementStore.Postponed> postpone() {
    if (disrupted().isEmpty()) {
      return List.of();
    }
    LocalDate day = implementation.date();
    Set<Country> markets = markets();
    List<PostponementStore.Postponed> waiting = waitingAmong(markets);
    for (PostponementStore.Postponed part : waiting) {
      context.stores().postponements().add(context.id(), part);
      if (part.needsChoice()) {
        String why = part.outage() ? "it had an outage" : "several markets were closed";
        ask(part.period(), part.country(), "", "%s on %s".formatted(why, day));
      }
    }
    if (!isLive()) {
      context.warn(
          disrupted().stream()
              .filter(market -> markets.contains(market) && !isShut(market))
              .map(
                  market ->
                      new Warning(
                          day,
                          Warning.Kind.OUTAGE_IGNORED,
                          market.code(),
                          "%s had an outage on the implementation day of review %s. Its changes went ahead."
                              .formatted(market, implementation.period())))
              .toList());
    }
    return waiting;
  }

  /** The part of the review that goes ahead on its day. */
  public Implementation openMarkets(List<PostponementStore.Postponed> waiting) {
    return new Implementation(
        context.proposal(implementation.month()),
        context.doneOn(implementation.month(), StepName.ANNOUNCE).orElseThrow(),
        security -> waiting.stream().noneMatch(part -> part.covers(security, context.facts())),
        false);
  }

  /** The markets with an unexpected closure or an outage, unless the methodology never waits. */
  List<Country> disrupted() {
    if (!Methodologies.of(context.facts().family().root()).waitsForClosedMarkets()) {
      return List.of();
    }
    MarketClosures closures = context.closures();
    Stream<Country> struck =
        closures.closures().stream()
            .filter(closure -> closure.date().equals(implementation.date()))
            .filter(closure -> closures.strikes(closure.country(), closure.date(), closure.kind()))
            .map(Closure::country);
    return Stream.concat(struck, notBackYet()).distinct().sorted().toList();
  }

  Set<Country> markets() {
    return context
        .review()
        .markets(context.proposal(implementation.month()), implementation.date());
  }

  /** Stores nothing. */
  List<PostponementStore.Postponed> waitingAmong(Collection<Country> markets) {
    List<DisruptedMarket> disrupted =
        disrupted().stream().filter(markets::contains).map(this::describe).toList();
    List<PostponementStore.Postponed> waiting = new ArrayList<>();
    for (DisruptedMarket market : disrupted) {
      DisruptedMarket.Treatment treatment = market.treatment(disrupted, isLive());
      if (treatment != DisruptedMarket.Treatment.GOES_AHEAD) {
        waiting.add(
            new PostponementStore.Postponed(
                implementation.month(),
                market.country(),
                implementation.date(),
                market.kind() == Closure.Kind.OUTAGE,
                treatment == DisruptedMarket.Treatment.WAITS_FOR_CHOICE,
                true));
      }
    }
    return waiting;
  }

  private DisruptedMarket describe(Country market) {
    return new DisruptedMarket(
        market,
        isShut(market) ? Closure.Kind.FULL_DAY : Closure.Kind.OUTAGE,
        context
            .stores()
            .postponements()
            .chosen(context.id(), implementation.month(), market)
            .map(PostponementStore.Chosen::choice)
            .orElse(null));
  }

  private boolean isShut(Country market) {
    return context.closures().strikes(market, implementation.date(), Closure.Kind.FULL_DAY)
        || notBackYet().anyMatch(market::equals);
  }

  /** A market that has had no prices since an earlier review's closure is still shut. */
  private Stream<Country> notBackYet() {
    Map<Step.Key, Step> done = context.done();
    return new WaitingMarkets(context, done)
        .recorded().stream()
            .filter(part -> part.isStillShutOn(implementation.date(), done))
            .map(part -> part.postponed().country());
  }

  private boolean isLive() {
    return context.horizon().isLive(context.times().close().on(implementation.date()));
  }

  /** At a cut-off: asks about each market whose part of an earlier review still waits. */
  public static void runningInto(FamilyContext context, Step cutOff) {
    Map<Step.Key, Step> done = context.done();
    for (PostponementStore.Postponed earlier : context.stores().postponements().of(context.id())) {
      if (!new PostponedPart(context, earlier).isOver(done)
          && context.horizon().isLive(context.times().close().on(cutOff.date()))) {
        new Disruptions(context, cutOff)
            .ask(
                earlier.period(),
                earlier.country(),
                " into " + cutOff.period(),
                "its closure has run into the review of " + cutOff.period());
      }
    }
  }

  private void ask(YearMonth period, Country country, String occasion, String why) {
    context.alert(
        Alert.Kind.NEEDS_DECISION,
        "postponement/%s/%s/%s%s".formatted(context.id(), period, country, occasion),
        "The %s review changes of %s in %s wait, because %s. Decide with: closure choose."
            .formatted(period, context.id(), country, why));
  }
}
