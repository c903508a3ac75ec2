package org.indexops.activities.agenda;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.db.agenda.Stop;
import org.indexops.db.alert.Alert;

/**
 * Reminds before each live deadline, escalates when one is at risk, and records each one missed.
 */
record Deadlines(FamilyBooks books, Plan plan) {
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private record Watch(Instant from, Alert.Kind kind, String subject, String message) {}

  /** Call it before taking a step, so that one made up after downtime still leaves its breach. */
  void raiseAlerts() {
    watches()
        .filter(watch -> !watch.from().isAfter(books.horizon().now()))
        .forEach(watch -> books.alert(watch.kind(), watch.subject(), watch.message()));
  }

  /** The next instant at which a step falls due or an alert might be raised. */
  Optional<Instant> nextMoment() {
    return Stream.concat(plan.pending().stream().map(Task::due), watches().map(Watch::from))
        .filter(books.horizon().now()::isBefore)
        .min(Comparator.naturalOrder());
  }

  private Stream<Watch> watches() {
    return plan.pending().stream()
        .filter(task -> books.horizon().isLive(task.due()))
        .flatMap(this::watches);
  }

  private Stream<Watch> watches(Task task) {
    Instant deadline = task.deadline();
    if (deadline == null) {
      return Stream.empty();
    }
    String cycle = books.label(task.step());
    String what =
        "%s (%s)".formatted(StepPhrase.of(task.step().key()).replaceFirst("^t", "T"), books.id());
    String subject = "%s %s by %s".formatted(cycle, task.step().name().code(), deadline);
    Optional<String> obstacle =
        Optional.ofNullable(task.waitingFor())
            .map(whom -> "It waits for " + whom + ".")
            .or(
                () ->
                    plan.stops().stream()
                        .filter(
                            stop ->
                                stop.cycle().equals(cycle)
                                    || (task.phase().pinnedToItsClose()
                                        && stop.cycle().startsWith("close/")))
                        .map(Stop::message)
                        .findFirst());
    String why = obstacle.map(text -> " " + text).orElse("");
    List<Watch> watches = new ArrayList<>();
    // A close comes every day, and raises its own alert when it stops.
    if (task.phase() != Phase.CLOSE && deadline.isAfter(books.horizon().now())) {
      String due = "%s must be done by %s.%s".formatted(what, UTC.format(deadline), why);
      watches.add(
          new Watch(deadline.minus(books.times().reminder()), Alert.Kind.REMINDER, subject, due));
      if (obstacle.isPresent()) {
        watches.add(
            new Watch(
                deadline.minus(books.times().escalation()), Alert.Kind.AT_RISK, subject, due));
      }
    }
    watches.add(
        new Watch(
            deadline,
            Alert.Kind.BREACH,
            subject,
            "%s missed its deadline, %s.%s".formatted(what, UTC.format(deadline), why)));
    return watches.stream();
  }
}
