package org.indexops.activities.closure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.closure.ClosureChoice;
import org.indexops.calculation.closure.ClosureSpan;
import org.indexops.calculation.closure.Reopening;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.review.PostponementStore;
import org.jspecify.annotations.Nullable;

/**
 * The timetable of one closed market's part of a review. It follows the closures and choices known
 * so far.
 */
public record PostponedPart(FamilyView context, PostponementStore.Postponed postponed) {
  /** Declared closures may still have prices, so look well past the lag. */
  private static final int DAYS_WITH_PRICES_READ = 500;

  public static Optional<PostponedPart> find(
      FamilyView context, ReviewId review, @Nullable Country country) {
    return context.stores().postponements().of(context.id()).stream()
        .filter(found -> found.review().equals(review) && found.country().equals(country))
        .findFirst()
        .map(found -> new PostponedPart(context, found));
  }

  public boolean isOver(Map<Step.Key, Step> done) {
    return done.containsKey(step(StepName.IMPLEMENT, postponed.closedOn()).key());
  }

  /**
   * Before its day, a postponement is not known while an operator is to choose, nor while a market
   * that is shut until further notice may still reopen in time.
   */
  public boolean isKnownAhead() {
    LocalDate planned = postponed.closedOn();
    boolean mayReopen =
        planned.isAfter(DayCalendar.BUSINESS_DAYS.next(context.lastClosed()))
            && context
                .stores()
                .declaredClosures()
                .unended(postponed.country())
                .filter(closure -> closure.firstDay().isBefore(planned))
                .isPresent();
    boolean declared =
        Stream.of(Closure.Kind.values())
            .anyMatch(kind -> context.closures().strikes(postponed.country(), planned, kind));
    return declared && !postponed.needsChoice() && !mayReopen;
  }

  /** Whether a later day's close finds the market with no prices since its closure. */
  boolean isStillShutOn(LocalDate close, Map<Step.Key, Step> done) {
    return close.isAfter(postponed.closedOn())
        && !undecided()
        && reopening(done, close).filter(found -> !found.firstDay().isAfter(close)).isEmpty();
  }

  public boolean isAnnounced(Map<Step.Key, Step> done) {
    return done.containsKey(step(StepName.ANNOUNCE, postponed.closedOn()).key());
  }

  public List<Task> tasks(Map<Step.Key, Step> done) {
    Optional<Reopening> reopening = reopening(done);
    String whom =
        undecided()
            ? "an operator to choose between postponing and going ahead as planned"
            : "the market of %s to reopen and have closing prices".formatted(postponed.country());
    Task announce = task(StepName.ANNOUNCE, postponed.closedOn());
    if (reopening.isEmpty()) {
      StepName next = reopenedOn(done).isEmpty() ? StepName.CONFIRM : StepName.IMPLEMENT;
      return List.of(announce, task(next, postponed.closedOn()).waitingFor(whom));
    }
    return Stream.concat(
            Stream.of(announce, task(StepName.CONFIRM, reopening.get().firstDay())),
            reopening.get().implement().map(day -> task(StepName.IMPLEMENT, day)).stream())
        .toList();
  }

  /** The close at which it is expected to go ahead. Empty while nobody can tell. */
  public Optional<LocalDate> implementDay(Map<Step.Key, Step> done) {
    return reopening(done).flatMap(Reopening::implement);
  }

  /** Whether it goes ahead at a close that is being taken, on the prices that have come. */
  boolean goesAheadAt(LocalDate close, Map<Step.Key, Step> done) {
    return reopening(done, close).flatMap(Reopening::implement).equals(Optional.of(close));
  }

  public Implementation implementation() {
    return new Implementation(
        context.operativeProposal(postponed.review()),
        context.doneOn(postponed.review(), StepName.ANNOUNCE).orElseThrow(),
        security -> postponed.covers(security, context.facts()),
        false);
  }

  public Optional<LocalDate> reopenedOn(Map<Step.Key, Step> done) {
    return Optional.ofNullable(done.get(step(StepName.CONFIRM, postponed.closedOn()).key()))
        .map(Step::date);
  }

  private Optional<Reopening> reopening(Map<Step.Key, Step> done) {
    return reopening(done, context.lastClosed());
  }

  /** A day up to {@code closedThrough} counts only if the market has prices for it. */
  private Optional<Reopening> reopening(Map<Step.Key, Step> done, LocalDate closedThrough) {
    Optional<PostponementStore.Chosen> chosen = chosen();
    LocalDate earliest =
        Collections.max(
            List.of(
                postponed.closedOn(),
                chosen.map(PostponementStore.Chosen::notBefore).orElse(LocalDate.MIN)));
    if (chosen.filter(made -> made.choice() == ClosureChoice.AS_PLANNED).isPresent()) {
      return Optional.of(new Reopening(earliest, Optional.of(earliest)));
    }
    if (undecided()) {
      return Optional.empty();
    }
    // A choice made after the market reopened counts from the first close that was still to come.
    LocalDate after = Collections.max(List.of(postponed.closedOn(), earliest.minusDays(1)));
    Optional<LocalDate> shutFrom =
        context.stores().declaredClosures().unended(postponed.country()).map(ClosureSpan::firstDay);
    return reopenedOn(done)
        .or(() -> firstDayWithPrices(after, closedThrough))
        .map(first -> new Reopening(first, afterLag(first)))
        .filter(
            found ->
                shutFrom.isEmpty()
                    || found.implement().orElse(found.firstDay()).isBefore(shutFrom.get()));
  }

  /** Prices that come after their day's close is published are too late for it. */
  private Optional<LocalDate> firstDayWithPrices(LocalDate after, LocalDate closedThrough) {
    LocalDate last = context.lastClosed();
    List<LocalDate> priced = new ArrayList<>();
    if (last.isAfter(after)) {
      long batch = context.stores().snapshots().batchOfClose(context.id(), last);
      priced.addAll(
          daysWithPrices(batch, last.minusDays(1)).stream().filter(last::equals).toList());
    }
    priced.addAll(daysWithPrices(context.batch(), Collections.max(List.of(after, last))));
    LocalDate expectedFrom =
        context
            .horizon()
            .liveFrom()
            .map(context.times().close()::dayAt)
            .map(
                day ->
                    context.horizon().isLive(context.times().close().on(day))
                        ? day
                        : day.plusDays(1))
            .map(live -> Collections.max(List.of(live, closedThrough.plusDays(1))))
            .orElse(null);
    return context.closures().firstDayWithPrices(postponed.country(), after, priced, expectedFrom);
  }

  private Optional<LocalDate> afterLag(LocalDate first) {
    int lag = context.facts().family().thresholds().days(Parameter.REOPEN_LAG);
    return lag == 0
        ? Optional.of(first)
        : context
            .closures()
            .reopening(
                postponed.country(), first, lag - 1, () -> daysWithPrices(context.batch(), first))
            .flatMap(Reopening::implement);
  }

  private Optional<PostponementStore.Chosen> chosen() {
    return context
        .stores()
        .postponements()
        .chosen(context.id(), postponed.review(), postponed.country());
  }

  private boolean undecided() {
    return postponed.needsChoice() && chosen().isEmpty();
  }

  private List<LocalDate> daysWithPrices(long batch, LocalDate after) {
    List<SecurityId> listed =
        context.facts().securities().ids().stream()
            .filter(security -> postponed.lists(security, context.facts()))
            .toList();
    return context.stores().prices().daysWithPrices(batch, listed, after, DAYS_WITH_PRICES_READ);
  }

  private Task task(StepName name, LocalDate date) {
    return Task.at(context.times().close(), step(name, date), Phase.POSTPONED_CHANGES)
        .inGeneration(context.reviews().generationOf(postponed.review()));
  }

  private Step step(StepName name, LocalDate date) {
    return postponed.step(name).on(date);
  }
}
