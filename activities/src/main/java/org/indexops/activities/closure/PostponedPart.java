package org.indexops.activities.closure;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Phase;
import org.indexops.activities.agenda.Task;
import org.indexops.calculation.closure.Reopening;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.agenda.Step;
import org.indexops.db.closure.DeclaredClosure;
import org.indexops.db.closure.DeclaredClosureStore;
import org.indexops.db.input.PriceStore;
import org.indexops.db.review.PostponementStore;
import org.jspecify.annotations.Nullable;

/**
 * The timetable of one closed market's part of a review. It follows the closures and choices known
 * so far.
 */
public record PostponedPart(FamilyBooks books, PostponementStore.Postponed postponed) {
  /** Declared closures may still have prices, so look well past the lag. */
  private static final int DAYS_WITH_PRICES_READ = 500;

  static Optional<PostponedPart> find(
      FamilyBooks books, YearMonth period, @Nullable Country country) {
    return new PostponementStore(books.sql())
        .of(books.id()).stream()
            .filter(found -> found.period().equals(period) && found.country().equals(country))
            .findFirst()
            .map(found -> new PostponedPart(books, found));
  }

  boolean isOver(Map<Step.Key, Step> done) {
    return done.containsKey(step(StepName.IMPLEMENT, postponed.closedOn()).key());
  }

  List<Task> tasks() {
    Task announce = task(StepName.ANNOUNCE, postponed.closedOn());
    Optional<Reopening> reopening = reopening();
    if (reopening.isEmpty()) {
      String whom =
          undecided()
              ? "an operator to choose between postponing and going ahead as planned"
              : "the market of %s to reopen".formatted(postponed.country());
      return List.of(announce, task(StepName.CONFIRM, postponed.closedOn()).waitingFor(whom));
    }
    return Stream.concat(
            Stream.of(announce, task(StepName.CONFIRM, reopening.get().firstDay())),
            reopening.get().implement().map(day -> task(StepName.IMPLEMENT, day)).stream())
        .toList();
  }

  /** Empty while nobody can tell. */
  Optional<Reopening> reopening() {
    Optional<PostponementStore.Chosen> chosen = chosen();
    LocalDate earliest =
        Collections.max(
            List.of(
                postponed.closedOn(),
                chosen.map(PostponementStore.Chosen::notBefore).orElse(LocalDate.MIN)));
    if (chosen.filter(made -> made.choice() == PostponementStore.Choice.AS_PLANNED).isPresent()) {
      return Optional.of(new Reopening(earliest, Optional.of(earliest)));
    }
    if (undecided()) {
      return Optional.empty();
    }
    // A choice made after the market reopened counts from the first close that was still to come.
    LocalDate after = Collections.max(List.of(postponed.closedOn(), earliest.minusDays(1)));
    int lag = books.facts().family().thresholds().days(Parameter.REOPEN_LAG);
    Optional<LocalDate> shutFrom =
        new DeclaredClosureStore(books.sql())
            .unended(postponed.country())
            .map(DeclaredClosure::firstDay);
    return books
        .closures()
        .reopening(postponed.country(), after, lag, () -> daysWithPrices(after))
        .filter(
            found ->
                shutFrom.isEmpty()
                    || found.implement().orElse(found.firstDay()).isBefore(shutFrom.get()));
  }

  private Optional<PostponementStore.Chosen> chosen() {
    return new PostponementStore(books.sql())
        .chosen(books.id(), postponed.period(), postponed.country());
  }

  private boolean undecided() {
    return postponed.needsChoice() && chosen().isEmpty();
  }

  private List<LocalDate> daysWithPrices(LocalDate after) {
    List<SecurityId> listed =
        books.facts().securities().ids().stream()
            .filter(
                security ->
                    books
                        .facts()
                        .describe(security, postponed.closedOn())
                        .country()
                        .equals(postponed.country()))
            .toList();
    return new PriceStore(books.sql())
        .daysWithPrices(books.batch(), listed, after, DAYS_WITH_PRICES_READ);
  }

  private Task task(StepName name, LocalDate date) {
    return Task.at(books.times().close(), step(name, date), Phase.POSTPONED_CHANGES);
  }

  private Step step(StepName name, LocalDate date) {
    return new Step(
        CycleKind.POSTPONEMENT, postponed.period().toString(), postponed.country(), name, date);
  }
}
