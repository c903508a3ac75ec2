package org.indexops.activities.step;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.calculation.schedule.Deadline;
import org.indexops.calculation.schedule.StepPhrase;
import org.indexops.calculation.schedule.Task;
import org.indexops.db.alert.Alert;

/** The wording and the record of one step's alerts. Its workflow decides when they are raised. */
record DeadlineAlerts(FamilySchedule schedule, Task task) {
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  Optional<Deadline> deadline() {
    return Deadline.of(
        task,
        schedule.obstacle(task).isPresent(),
        schedule.context().horizon(),
        schedule.context().times());
  }

  /** Of those that are due. */
  Set<Deadline.Stage> raised() {
    return due().filter(this::isRaised).collect(Collectors.toCollection(TreeSet::new));
  }

  boolean areRaised() {
    return due().allMatch(this::isRaised);
  }

  /** Empty unless that stage has been reached. */
  Optional<Alert> alert(Deadline.Stage stage) {
    return due().filter(stage::equals).findFirst().map(this::worded);
  }

  private Stream<Deadline.Stage> due() {
    Instant now = schedule.context().horizon().now();
    return deadline().stream()
        .flatMap(deadline -> deadline.alerts(now).entrySet().stream())
        .filter(alert -> !alert.getValue().isAfter(now))
        .map(Map.Entry::getKey);
  }

  private boolean isRaised(Deadline.Stage stage) {
    return schedule.context().stores().alerts().has(worded(stage));
  }

  private Alert worded(Deadline.Stage stage) {
    FamilyTimeline context = schedule.context();
    Instant deadline = requireNonNull(task.deadline());
    return new Alert(
        context.id(),
        Alert.Kind.valueOf(stage.name()),
        "%s %s by %s".formatted(context.label(task.step()), task.step().name().code(), deadline),
        "%s (%s) %s %s.%s"
            .formatted(
                StepPhrase.capitalised(task.step().key()),
                context.id(),
                stage == Deadline.Stage.BREACH ? "missed its deadline," : "must be done by",
                UTC.format(deadline),
                schedule.obstacle(task).map(text -> " " + text).orElse("")),
        context.horizon().now());
  }
}
