package org.indexops.activities.classification;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.ClassificationSchedule;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.classification.Consultation;
import org.indexops.workflows.classification.MarketClassification;

/** Every Standard and GIMI family announces each consultation that opens in its lifetime. */
public final class ClassificationCycleType implements CycleType {
  static boolean announces(FamilyTimeline context) {
    return context.facts().timetable().classifiesMarkets();
  }

  @Override
  public CycleKind kind() {
    return CycleKind.MARKET_CLASSIFICATION;
  }

  @Override
  public Class<MarketClassification> workflow() {
    return MarketClassification.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new ClassificationSteps(runner, announcer);
  }

  @Override
  public List<DecisionType<?>> verbs() {
    return List.of(
        ReclassifyMarket.CONSULT,
        ReclassifyMarket.CONCLUDE,
        ChangeConsultation.AMEND,
        ChangeConsultation.WITHDRAW);
  }

  /** A family's announcements up to a day. */
  public static List<Step> steps(FamilyView context, LocalDate until) {
    return tasksUpTo(context, until).stream().map(Task::step).toList();
  }

  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    return tasksUpTo(context, context.horizon().until());
  }

  private static List<Task> tasksUpTo(FamilyView context, LocalDate until) {
    if (!announces(context)) {
      return List.of();
    }
    List<Task> tasks = new ArrayList<>();
    for (Consultation consultation : context.stores().consultations().all()) {
      Task opening = task(context, consultation, StepName.ANNOUNCE_FIRST, consultation.year());
      if (!consultation.withdrawn() || context.done().containsKey(opening.step().key())) {
        tasks.add(opening);
      }
      if (consultation.withdrawn()) {
        continue;
      }
      tasks.add(
          task(context, consultation, StepName.ANNOUNCE_SECOND, consultation.year() + 1)
              .waitingFor(
                  consultation.conclusion() == null
                      ? "an approver other than %s to conclude on %s"
                          .formatted(
                              String.join(" or ", consultation.authors()), consultation.country())
                      : null,
                  Awaited.approverOtherThan(consultation.authors())));
    }
    return tasks.stream()
        .filter(
            task ->
                task.step().date().isAfter(context.facts().family().root().baseDate())
                    && !task.step().date().isAfter(until))
        .toList();
  }

  private static Task task(
      FamilyTimeline context, Consultation consultation, StepName name, int year) {
    return Task.byEndOfDay(
        context.announcementTime(),
        new Step(
            CycleKind.MARKET_CLASSIFICATION,
            consultation.period(),
            null,
            name,
            ClassificationSchedule.announcement(year)),
        Phase.ANNOUNCEMENT);
  }

  @Override
  public Optional<String> undated(FamilyView context, String period) {
    return steps(context, LocalDate.MAX).stream()
        .filter(step -> step.period().equals(period) && !context.done().containsKey(step.key()))
        .findFirst()
        .map(step -> "Its next announcement is on %s.".formatted(step.date()));
  }
}
