package org.indexops.reports.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.classification.ClassificationCycleType;
import org.indexops.activities.closure.SuspendedPart;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.output.CsvOut;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.review.PostponementStore;

/** The rows of {@code steps.csv} for one family. */
record StepRows(FamilyView context, LocalDate until) {
  static final List<String> HEADER =
      List.of("index_id", "kind", "period", "step", "date", "status", "country", "security_id");

  private enum Status implements Coded {
    DONE,
    DUE,
    POSTPONED
  }

  void write(CsvOut csv) {
    Map<Step.Key, Step> done = context.done();
    Stream<Step> markets =
        context.stores().postponements().of(context.id()).stream()
            .flatMap(postponed -> postponedSteps(postponed, done));
    Stream<Step> securities =
        SuspendedPart.all(context)
            .flatMap(part -> part.steps(done).stream())
            .filter(step -> !step.date().isAfter(until));
    List<Step> postponements = Stream.concat(markets, securities).toList();
    List<Step> classifications = ClassificationCycleType.steps(context, until);
    Timetable timetable = context.facts().timetable();
    Map<IndexId, List<ScheduledReview>> bySchedule =
        context.reviews().touching(timetable.family().root().baseDate(), until).stream()
            .collect(Collectors.groupingBy(review -> review.id().indexIn(context.id())));
    for (IndexDefinition index : timetable.family().withMembers()) {
      List<ScheduledReview> reviews =
          context.reviews().leadsOf(index.id()).stream()
              .flatMap(lead -> bySchedule.getOrDefault(lead, List.of()).stream())
              .filter(review -> context.reviews().takesPart(index.id(), review))
              .toList();
      List<Step> steps = new ArrayList<>();
      reviews.stream()
          .flatMap(review -> Step.of(review).stream())
          .filter(step -> !step.date().isAfter(until))
          .forEach(steps::add);
      timetable.steps(index, index.baseDate(), until).stream()
          .filter(step -> step.kind() != CycleKind.REVIEW)
          .map(Step::of)
          .forEach(steps::add);
      Set<ReviewId> ids = reviews.stream().map(ScheduledReview::id).collect(Collectors.toSet());
      postponements.stream().filter(step -> ids.contains(step.review())).forEach(steps::add);
      classifications.stream()
          .filter(step -> step.date().isAfter(index.baseDate()))
          .forEach(steps::add);
      steps.sort(Comparator.comparing(Step::date));
      for (Step step : steps) {
        Status status =
            !done.containsKey(step.key())
                ? Status.DUE
                : stillWaits(step, postponements, done) ? Status.POSTPONED : Status.DONE;
        csv.row(
            index.id(),
            step.kind(),
            step.security().isPresent() ? step.month() : step.period(),
            step.name(),
            done.getOrDefault(step.key(), step).date(),
            status,
            step.country(),
            step.security().orElse(null));
      }
    }
  }

  private static Stream<Step> postponedSteps(
      PostponementStore.Postponed postponed, Map<Step.Key, Step> done) {
    return done.values().stream()
        .filter(
            step ->
                postponed.country().equals(step.country())
                    && step.review().equals(postponed.review()));
  }

  /** A review's implementation is not done while some market's or security's part of it waits. */
  private static boolean stillWaits(Step step, List<Step> postponements, Map<Step.Key, Step> done) {
    return step.kind() == CycleKind.REVIEW
        && step.name() == StepName.IMPLEMENT
        && postponements.stream()
            .filter(other -> other.review().equals(step.review()))
            .anyMatch(
                other ->
                    Stream.of(StepName.IMPLEMENT, StepName.CANCEL)
                        .noneMatch(
                            end -> done.containsKey(other.cycle().step(end, other.date()).key())));
  }
}
