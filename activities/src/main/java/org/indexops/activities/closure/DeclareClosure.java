package org.indexops.activities.closure;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.Deciding;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.decision.Verb;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.market.Country;
import org.indexops.db.closure.DeclaredClosure;
import org.indexops.db.closure.DeclaredClosureStore;
import org.indexops.db.review.PostponementStore;

/** Declaring that a market is closed, and that it trades again. Both hold for every family. */
public final class DeclareClosure {
  static final String COUNTRY = "The market's country, such as NZ.";

  /** The arguments of {@code closure declare}. */
  public record Closed(
      @Arg(COUNTRY) Country country,
      @Arg("The first day on which it is closed.") LocalDate date,
      @Arg("It was closed for only part of that day.") boolean outage) {}

  /** The arguments of {@code closure reopen}. */
  public record Reopened(
      @Arg(COUNTRY) Country country,
      @Arg("The first day on which it trades again.") LocalDate date) {}

  static final Verb<Closed> DECLARE =
      new Verb<>(
          "closure declare",
          "Declares a market closed until further notice, or an outage.",
          Verb.Role.OPERATOR,
          null,
          Closed.class,
          DeclareClosure::declare);
  static final Verb<Reopened> REOPEN =
      new Verb<>(
          "closure reopen",
          "Declares the day on which a closed market trades again.",
          Verb.Role.OPERATOR,
          null,
          Reopened.class,
          DeclareClosure::reopen);

  private DeclareClosure() {}

  private static String declare(Deciding deciding, Closed request) {
    requireUnpublished(deciding, request.date());
    Refusal.unless(
        deciding
            .families()
            .calendars()
            .find(request.country())
            .map(calendar -> calendar.isOpen(request.date()))
            .orElse(true),
        "%s is no trading day in %s.",
        request.date(),
        request.country());
    DeclaredClosureStore store = new DeclaredClosureStore(deciding.sql());
    store
        .unended(request.country())
        .ifPresent(
            open -> {
              throw new Refusal(
                  "%s is already declared closed from %s."
                      .formatted(request.country(), open.firstDay()));
            });
    store.declare(
        new Closure(
            request.date(),
            request.country(),
            request.outage() ? Closure.Kind.OUTAGE : Closure.Kind.FULL_DAY));
    return request.outage()
        ? "The outage in %s on %s is recorded.".formatted(request.country(), request.date())
        : "%s is closed from %s until its reopening is declared. Closes will not wait for its prices."
            .formatted(request.country(), request.date());
  }

  private static String reopen(Deciding deciding, Reopened request) {
    DeclaredClosureStore store = new DeclaredClosureStore(deciding.sql());
    DeclaredClosure closure =
        store
            .unended(request.country())
            .orElseThrow(
                () -> new Refusal("%s is not declared closed.".formatted(request.country())));
    requireUnpublished(deciding, request.date());
    Refusal.unless(
        !request.date().isBefore(closure.firstDay()),
        "Expected a day from %s, when the closure starts. That day itself withdraws it.",
        closure.firstDay());
    Refusal.unless(
        request.date().isBefore(closure.firstDay().plusYears(20)),
        "%s is too far ahead.",
        request.date());
    for (FamilyBooks books : deciding.families().all(deciding.sql())) {
      Map<Step.Key, Step> done = books.done();
      boolean waits =
          new PostponementStore(books.sql())
              .of(books.id()).stream()
                  .anyMatch(
                      part ->
                          part.country().equals(request.country())
                              && !new PostponedPart(books, part).isOver(done));
      Refusal.unless(
          !waits || request.date().isAfter(books.lastClosed()),
          "%s has changes waiting for %s, and is published up to %s. Expected a later day.",
          books.id(),
          request.country(),
          books.lastClosed());
    }
    store.reopen(closure, request.date());
    return "%s trades again from %s.".formatted(request.country(), request.date());
  }

  private static void requireUnpublished(Deciding deciding, LocalDate day) {
    // Another family may close a day while the one that this market is holding up still waits.
    List<LocalDate> closed =
        deciding.families().all(deciding.sql()).stream()
            .filter(FamilyBooks::hasCloses)
            .map(FamilyBooks::lastClosed)
            .toList();
    LocalDate behind = closed.isEmpty() ? LocalDate.MIN : Collections.min(closed);
    Refusal.unless(
        day.isAfter(behind), "Levels are published up to %s. Expected a later day.", behind);
  }
}
