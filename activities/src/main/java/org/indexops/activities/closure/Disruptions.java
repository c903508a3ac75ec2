package org.indexops.activities.closure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.closure.DisruptedMarket;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.review.PostponementStore;

/** Decides which markets' review changes wait on an implementation day. */
public record Disruptions(FamilyView context, Step implementation) {

  /** The part of the review that goes ahead on its day. */
  public Implementation openMarkets(List<PostponementStore.Postponed> waiting) {
    Set<SecurityId> suspended =
        SuspendedPart.of(context, implementation.review()).stream()
            .map(part -> part.own().security())
            .collect(Collectors.toSet());
    return new Implementation(
        context.operativeProposal(implementation.review()),
        context.doneOn(implementation.review(), StepName.ANNOUNCE).orElseThrow(),
        security ->
            !suspended.contains(security)
                && waiting.stream().noneMatch(part -> part.covers(security, context.facts())),
        false);
  }

  /** The markets with an unexpected closure or an outage, unless the methodology never waits. */
  List<Country> disrupted() {
    if (!Methodologies.of(context.leadOf(implementation.review())).waitsForClosedMarkets()) {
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
        .markets(context.operativeProposal(implementation.review()), implementation.date());
  }

  List<PostponementStore.Postponed> waitingAmong(Collection<Country> markets) {
    List<DisruptedMarket> disrupted =
        disrupted().stream().filter(markets::contains).map(this::describe).toList();
    List<PostponementStore.Postponed> waiting = new ArrayList<>();
    for (DisruptedMarket market : disrupted) {
      DisruptedMarket.Treatment treatment = market.treatment(disrupted, isLive());
      if (treatment != DisruptedMarket.Treatment.GOES_AHEAD) {
        waiting.add(
            new PostponementStore.Postponed(
                implementation.review(),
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
            .chosen(context.id(), implementation.review(), market)
            .map(PostponementStore.Chosen::choice)
            .orElse(null));
  }

  boolean isShut(Country market) {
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

  boolean isLive() {
    return context.horizon().isLive(context.times().close().on(implementation.date()));
  }
}
