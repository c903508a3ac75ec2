package org.indexops.activities.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.activities.agenda.Digest;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.Deciding;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.decision.Verb;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.agenda.Stop;
import org.indexops.db.agenda.StopStore;
import org.indexops.db.levels.ReleaseStore;

/** An operator's word on a close that has stopped, or that should not be published. */
public final class ReleaseClose {
  /** The arguments of {@code close release} and {@code close withhold}. */
  public record Request(
      @Arg("The index, or any other of its family.") IndexId index,
      @Arg("The day of the close.") LocalDate date) {}

  static final Verb<Request> RELEASE =
      new Verb<>(
          "close release",
          "Lets a stopped close go ahead: with its price moves, or without its late prices.",
          Verb.Role.OPERATOR,
          CycleKind.CLOSE,
          Request.class,
          ReleaseClose::release);

  static final Verb<Request> WITHHOLD =
      new Verb<>(
          "close withhold",
          "Publishes no S&P levels for a day on which every market is shut.",
          Verb.Role.OPERATOR,
          CycleKind.CLOSE,
          Request.class,
          ReleaseClose::withhold);

  private ReleaseClose() {}

  private static String release(Deciding deciding, Request request) {
    FamilyBooks books = deciding.books();
    String cycle =
        books.label(
            new Step(
                CycleKind.CLOSE, request.date().toString(), null, StepName.CLOSE, request.date()));
    Stop stop =
        new StopStore(books.sql())
            .of(books.id()).stream()
                .filter(
                    found ->
                        found.cycle().equals(cycle)
                            && (found.kind() == Stop.Kind.HELD
                                || found.kind() == Stop.Kind.PRICES_LATE))
                .findFirst()
                .orElseThrow(
                    () ->
                        new Refusal("%s is neither held nor waiting for prices.".formatted(cycle)));
    new ReleaseStore(books.sql())
        .release(books.id(), request.date(), stop.kind(), books.batch(), Digest.of(stop.message()));
    return "%s is released %s."
        .formatted(
            cycle,
            stop.kind() == Stop.Kind.HELD ? "with its price moves" : "on the last prices known");
  }

  private static String withhold(Deciding deciding, Request request) {
    FamilyBooks books = deciding.books();
    LocalDate day = request.date();
    Refusal.unless(
        books.facts().family().root().methodology().has(MethodologyId.Trait.MAY_WITHHOLD_A_DAY),
        "Only the S&P methodology lets a day be withheld.");
    Refusal.unless(
        day.isAfter(books.lastClosed()) && DayCalendar.BUSINESS_DAYS.isOpen(day),
        "Expected a business day after %s, the last one published.",
        books.lastClosed());
    Set<Country> open = openMarkets(books, day);
    Refusal.unless(open.isEmpty(), "These markets are open on %s: %s.", day, open);
    ReleaseStore store = new ReleaseStore(books.sql());
    Refusal.unless(!store.isWithheld(books.id(), day), "%s is withheld already.", day);
    store.withhold(books.id(), day);
    return "No levels of %s will be published for %s.".formatted(books.id(), day);
  }

  /**
   * After a closure has changed: a day to come on which a market is open is published after all.
   * Returns what to tell the operator.
   */
  public static List<String> publishReopenedDays(FamilyBooks books) {
    ReleaseStore store = new ReleaseStore(books.sql());
    List<String> notes = new ArrayList<>();
    for (LocalDate day : store.withheldAfter(books.id(), books.lastClosed())) {
      if (!openMarkets(books, day).isEmpty()) {
        store.publishAfterAll(books.id(), day);
        notes.add(
            "The levels of %s for %s were to be withheld, and will be published."
                .formatted(books.id(), day));
      }
    }
    return notes;
  }

  /** Those that a calendar has open, with a member that is not suspended. */
  private static Set<Country> openMarkets(FamilyBooks books, LocalDate day) {
    MarketClosures closures = books.closures();
    return FamilyState.held(books.state().holdings().values()).stream()
        .filter(security -> books.facts().events().suspensions().on(security, day).isEmpty())
        .map(security -> books.facts().describe(security, day).market())
        .distinct()
        .filter(
            market ->
                closures.calendars().find(market).isPresent() && !closures.isShut(market, day))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
