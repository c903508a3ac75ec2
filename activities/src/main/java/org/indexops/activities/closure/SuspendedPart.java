package org.indexops.activities.closure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.closure.SuspendedChanges;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.OwnDate;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.review.SuspensionNoticeStore;

/**
 * The timetable of one suspended security's part of a review. It follows the events known so far.
 */
public record SuspendedPart(FamilyView context, OwnDate own) {

  /** Of one review, settled or not. */
  public static List<SuspendedPart> of(FamilyView context, ReviewId review) {
    return all(context).filter(part -> part.review().equals(review)).toList();
  }

  /** Those that are neither implemented nor cancelled by some steps. */
  public static List<SuspendedPart> open(FamilyView context, Map<Step.Key, Step> done) {
    return all(context)
        .filter(part -> done.containsKey(Step.Key.of(part.review(), StepName.IMPLEMENT)))
        .filter(part -> part.end(done).isEmpty())
        .toList();
  }

  public ReviewId review() {
    return ReviewId.ofFamily(own.review());
  }

  /** The step that implemented or cancelled it. */
  public Optional<Step> end(Map<Step.Key, Step> done) {
    return taken(done, StepName.IMPLEMENT).or(() -> taken(done, StepName.CANCEL));
  }

  /** The steps that are done, then those that are expected. */
  public List<Step> steps(Map<Step.Key, Step> done) {
    Stream<Step> taken = Stream.of(StepName.values()).flatMap(name -> taken(done, name).stream());
    Stream<Step> expected =
        end(done).isPresent() ? Stream.empty() : tasks(done).stream().map(Task::step);
    return Stream.concat(taken, expected.filter(step -> !done.containsKey(step.key()))).toList();
  }

  public List<Task> tasks(Map<Step.Key, Step> done) {
    LocalDate closed = context.lastClosed();
    List<Task> tasks = new ArrayList<>();
    if (own.treatment() == OwnDate.Treatment.WAITS) {
      tasks.add(task(StepName.ANNOUNCE, own.planned(), closed));
    }
    SuspendedChanges.Outcome outcome = outcome(done);
    if (outcome instanceof SuspendedChanges.Resumes resumes) {
      tasks.add(task(StepName.CONFIRM, resumes.resumed(), closed));
      tasks.add(task(StepName.IMPLEMENT, resumes.implement(), closed));
    } else if (outcome instanceof SuspendedChanges.Cancelled cancelled) {
      tasks.add(task(StepName.CANCEL, cancelled.day(), closed));
    }
    return tasks;
  }

  /** Its days count from the latest notice of a date, or from the last close until there is one. */
  public SuspendedChanges.Outcome outcome(Map<Step.Key, Step> done) {
    Optional<LocalDate> confirmed = taken(done, StepName.CONFIRM).map(Step::date);
    return rule()
        .outcome(
            confirmed
                .map(day -> told().map(SuspensionNoticeStore.Told::lastClose).orElse(day))
                .orElseGet(context::lastClosed));
  }

  /** The close at which clients expect it to go ahead. */
  public Optional<LocalDate> confirmedDay(Map<Step.Key, Step> done) {
    return taken(done, StepName.CONFIRM).isPresent()
            && outcome(done) instanceof SuspendedChanges.Resumes resumes
        ? Optional.of(resumes.implement())
        : Optional.empty();
  }

  public SuspendedChanges rule() {
    return new SuspendedChanges(own, context.facts(), context.closures());
  }

  public Optional<SuspensionNoticeStore.Told> told() {
    return context.stores().suspensionNotices().latest(own.review(), own.security());
  }

  public Implementation implementation() {
    return new Implementation(
        context.operativeProposal(review()),
        context.doneOn(review(), StepName.ANNOUNCE).orElseThrow(),
        own.security()::equals,
        false);
  }

  public Optional<Step> taken(Map<Step.Key, Step> done, StepName name) {
    return Optional.ofNullable(done.get(Step.Key.of(own, name)));
  }

  public static Stream<SuspendedPart> all(FamilyView context) {
    return context.facts().postponements().ownDates().stream()
        .filter(OwnDate::isSuspended)
        .map(own -> new SuspendedPart(context, own));
  }

  /** An event that is loaded late cannot put a step before a published close. */
  private Task task(StepName name, LocalDate day, LocalDate closed) {
    return Task.at(
        context.times().close(),
        Step.Key.of(own, name).on(Collections.max(List.of(day, closed))),
        Phase.POSTPONED_CHANGES);
  }
}
