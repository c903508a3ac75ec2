package org.indexops.activities.agenda;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.closure.Reopening;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.agenda.Step;
import org.indexops.db.input.PriceStore;
import org.indexops.db.review.PostponementStore;

/** The timetable of one closed market's part of a review. It follows the closures known so far. */
public record PostponedPart(FamilyBooks books, PostponementStore.Postponed postponed) {
  /** Declared closures may still have prices, so look well past the lag. */
  private static final int DAYS_WITH_PRICES_READ = 500;

  public static PostponedPart of(FamilyBooks books, Step step) {
    return new PostponedPart(
        books,
        new PostponementStore(books.sql())
            .of(books.id()).stream()
                .filter(
                    found ->
                        found.period().equals(step.month())
                            && found.country().equals(step.country()))
                .findFirst()
                .orElseThrow());
  }

  public List<Step> steps() {
    Map<Step.Key, Step> done = books.done();
    List<Step> steps = new ArrayList<>(List.of(step(StepName.ANNOUNCE, postponed.closedOn())));
    if (done.containsKey(step(StepName.IMPLEMENT, postponed.closedOn()).key())) {
      return Stream.of(StepName.ANNOUNCE, StepName.CONFIRM, StepName.IMPLEMENT)
          .map(name -> requireNonNull(done.get(step(name, postponed.closedOn()).key())))
          .toList();
    }
    reopening()
        .ifPresent(
            reopening -> {
              steps.add(step(StepName.CONFIRM, reopening.firstDay()));
              reopening.implement().ifPresent(day -> steps.add(step(StepName.IMPLEMENT, day)));
            });
    return steps;
  }

  public Optional<Reopening> reopening() {
    int lag = books.facts().family().thresholds().days(Parameter.REOPEN_LAG);
    return books
        .closures()
        .reopening(postponed.country(), postponed.closedOn(), lag, this::daysWithPrices);
  }

  private List<LocalDate> daysWithPrices() {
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
        .daysWithPrices(books.batch(), listed, postponed.closedOn(), DAYS_WITH_PRICES_READ);
  }

  private Step step(StepName name, LocalDate date) {
    return new Step(
        CycleKind.POSTPONEMENT, postponed.period().toString(), postponed.country(), name, date);
  }
}
