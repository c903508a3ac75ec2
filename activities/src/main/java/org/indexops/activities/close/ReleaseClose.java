package org.indexops.activities.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.decision.SecondPerson;
import org.indexops.activities.decision.UnknownSender;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.output.Digest;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.input.BatchLoaders;
import org.indexops.db.levels.ReleaseStore;
import org.indexops.db.schedule.Stop;

/** An operator's word on a close that has stopped, or that should not be published. */
public final class ReleaseClose {
  /** The arguments of {@code close release} and {@code close withhold}. */
  public record Request(
      @Arg("The index, or any other of its family.") IndexId index,
      @Arg("The day of the close.") LocalDate date) {}

  static final DecisionType<Request> RELEASE =
      new DecisionType<>(
          "close release",
          "Lets a stopped close go ahead: with its price moves, without its late prices, or despite a parallel run.",
          DecisionType.Role.OPERATOR,
          CycleKind.CLOSE,
          Request.class,
          ReleaseClose::release);

  static final DecisionType<Request> WITHHOLD =
      new DecisionType<>(
          "close withhold",
          "Publishes no S&P levels for a day on which every market is shut.",
          DecisionType.Role.OPERATOR,
          CycleKind.CLOSE,
          Request.class,
          ReleaseClose::withhold);

  private static final Set<Stop.Kind> RELEASABLE =
      Set.of(Stop.Kind.HELD, Stop.Kind.PRICES_LATE, Stop.Kind.UNRECONCILED);

  private ReleaseClose() {}

  private static String release(DecisionContext decision, Request request) {
    FamilyContext context = decision.context();
    String cycle =
        context.label(
            new Step(
                CycleKind.CLOSE, request.date().toString(), null, StepName.CLOSE, request.date()));
    Stop stop =
        stopOf(context, request.date())
            .orElseThrow(
                () -> new Refusal("%s is neither held nor waiting for prices.".formatted(cycle)));
    String terms = Digest.of(context.batch() + stop.message());
    String agreed =
        needsSecondPerson(decision, stop, request.date())
                || SecondPerson.isAwaited(decision, cycle, terms)
            ? " "
                + SecondPerson.require(
                    decision,
                    cycle,
                    "release %s, on data that they loaded or whose sender is not known"
                        .formatted(cycle),
                    terms)
            : "";
    context
        .stores()
        .releases()
        .release(
            context.id(), request.date(), stop.kind(), context.batch(), Digest.of(stop.message()));
    return "%s is released %s.%s"
        .formatted(
            cycle,
            switch (stop.kind()) {
              case HELD -> "with its price moves";
              case UNRECONCILED -> "without the other calculator's agreement";
              default -> "on the last prices known";
            },
            agreed);
  }

  /**
   * Nobody vouches alone for their own figures. Going ahead without late prices vouches for none.
   */
  private static boolean needsSecondPerson(DecisionContext decision, Stop stop, LocalDate day) {
    if (stop.kind() == Stop.Kind.PRICES_LATE) {
      return false;
    }
    List<String> loaders =
        new BatchLoaders(decision.sql()).ofMarketData(decision.context().lastClosed(), day);
    return loaders.stream().anyMatch(decision.actor()::equalsIgnoreCase)
        || new UnknownSender(decision.sql(), stop.cycle(), loaders).needsTwo();
  }

  /** What a release would lift. */
  public static Optional<Stop> stopOf(FamilyView context, LocalDate day) {
    String cycle =
        context.label(new Step(CycleKind.CLOSE, day.toString(), null, StepName.CLOSE, day));
    return context.stores().stops().of(context.id()).stream()
        .filter(found -> found.cycle().equals(cycle) && RELEASABLE.contains(found.kind()))
        .findFirst();
  }

  private static String withhold(DecisionContext decision, Request request) {
    FamilyContext context = decision.context();
    requireWithholdable(context, request.date());
    context.stores().releases().withhold(context.id(), request.date());
    return "No levels of %s will be published for %s.".formatted(context.id(), request.date());
  }

  /** Throws {@link Refusal} unless a day's levels may be withheld. */
  public static void requireWithholdable(FamilyView context, LocalDate day) {
    Refusal.unless(
        context.facts().family().root().methodology().has(MethodologyId.Trait.MAY_WITHHOLD_A_DAY),
        "Only the S&P methodology lets a day be withheld.");
    Refusal.unless(
        day.isAfter(context.lastClosed()) && DayCalendar.BUSINESS_DAYS.isOpen(day),
        "Expected a business day after %s, the last one published.",
        context.lastClosed());
    Set<Country> open = openMarkets(context, day);
    Refusal.unless(open.isEmpty(), "These markets are open on %s: %s.", day, open);
    ReleaseStore store = context.stores().releases();
    Refusal.unless(!store.isWithheld(context.id(), day), "%s is withheld already.", day);
  }

  /**
   * After a closure has changed: a day to come on which a market is open is published after all.
   * Returns what to tell the operator.
   */
  public static List<String> publishReopenedDays(FamilyContext context) {
    ReleaseStore store = context.stores().releases();
    List<String> notes = new ArrayList<>();
    for (LocalDate day : store.withheldAfter(context.id(), context.lastClosed())) {
      if (!openMarkets(context, day).isEmpty()) {
        store.publishAfterAll(context.id(), day);
        notes.add(
            "The levels of %s for %s were to be withheld, and will be published."
                .formatted(context.id(), day));
      }
    }
    return notes;
  }

  /** Those that a calendar has open, with a member that is not suspended. */
  private static Set<Country> openMarkets(FamilyView context, LocalDate day) {
    MarketClosures closures = context.closures();
    return FamilyState.held(context.state().holdings().values()).stream()
        .filter(security -> context.facts().events().suspensions().on(security, day).isEmpty())
        .map(security -> context.facts().describe(security, day).market())
        .distinct()
        .filter(
            market ->
                closures.calendars().find(market).isPresent() && !closures.isShut(market, day))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
