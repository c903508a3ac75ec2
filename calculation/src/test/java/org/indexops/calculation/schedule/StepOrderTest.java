package org.indexops.calculation.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.StepTimes;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.calendars.market.DayCalendar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Friday 26 February 2027 is a review's implementation day. Closes are at 23:30 UTC. */
class StepOrderTest {
  private static final ZonedTime CLOSE = StepTimes.DEFAULTS.close();
  private static final ZonedTime NOTICE = StepTimes.DEFAULTS.announcement();
  private static final LocalDate FRI_2027_02_26 = LocalDate.of(2027, 2, 26);

  private static final Map<String, Task> STEPS =
      Map.of(
          "review",
              task(CycleKind.REVIEW, StepName.IMPLEMENT, FRI_2027_02_26, Phase.REVIEW_CHANGES),
          "unapproved",
              task(
                      CycleKind.REVIEW,
                      StepName.ANNOUNCE,
                      FRI_2027_02_26.minusDays(14),
                      Phase.ANNOUNCEMENT)
                  .waitingFor("an approver"),
          "gics", task(CycleKind.GICS, StepName.IMPLEMENT, FRI_2027_02_26, Phase.GICS_CHANGES),
          "quiet",
              task(
                  CycleKind.GICS,
                  StepName.ANNOUNCE_SECOND,
                  FRI_2027_02_26.minusDays(14),
                  Phase.IN_PASSING),
          "postponed",
              task(
                  CycleKind.POSTPONEMENT,
                  StepName.IMPLEMENT,
                  FRI_2027_02_26,
                  Phase.POSTPONED_CHANGES),
          "files", task(CycleKind.CLIENT_FILES, StepName.PUBLISH, FRI_2027_02_26, Phase.END_OF_DAY),
          "notice",
              task(
                  CycleKind.MARKET_CLASSIFICATION,
                  StepName.ANNOUNCE_FIRST,
                  FRI_2027_02_26,
                  Phase.ANNOUNCEMENT),
          "correction",
              task(
                  CycleKind.CORRECTION,
                  StepName.MEASURE,
                  FRI_2027_02_26.minusDays(2),
                  Phase.ANY_TIME));

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    // rule, now (empty in a backfill to 31 March), closed through, pending, stopped, next
    "nothing is taken early, 02-26T12:00, 02-25, review notice, , ",
    "a notice precedes its day's close, 02-27T00:00, 02-25, review notice, , notice",
    "a review follows its day's close, 02-27T00:00, 02-25, review, , close to 02-26",
    "and precedes the next however late, 03-10T00:00, 02-26, review, , review",
    "GICS changes go first, 02-27T00:00, 02-26, files review postponed gics, , gics",
    "then postponed changes, 02-27T00:00, 02-26, files review postponed, , postponed",
    "client files go last, 02-27T00:00, 02-26, files review, , review",
    "a wait for a person holds no close, 03-10T00:00, 02-26, unapproved review, , close to 03-01",
    "a stuck close holds a review, 03-10T00:00, 02-25, review, close, ",
    "but no notice, 03-10T00:00, 02-22, review notice, close, notice",
    "a failed implementation holds the closes, 03-10T00:00, 02-26, review files, review, ",
    "a failed notice does not, 03-10T00:00, 02-26, notice, notice, close to 03-01",
    "a correction goes before the next close, 02-27T00:00, 02-25, correction, , correction",
    "live days are closed one by one, 03-10T00:00, 02-10, review, , close to 02-11",
    "history is closed in a stretch, , 02-01, review, , close to 02-26",
    "which runs past a quiet GICS month, , 02-01, quiet review, , close to 02-26",
    "and ends with the backfill, , 02-26, , , close to 03-31"
  })
  void ordersAFamilysSteps(
      String rule, String now, String closed, String pending, String stopped, String next) {
    LocalDate last = LocalDate.parse("2027-" + closed);
    Map<String, Task> tasks = new HashMap<>(STEPS);
    tasks.keySet().retainAll(pending == null ? List.of() : List.of(pending.split(" ")));
    tasks.put(
        "close",
        task(CycleKind.CLOSE, StepName.CLOSE, DayCalendar.BUSINESS_DAYS.next(last), Phase.CLOSE));
    Horizon horizon =
        now == null
            ? new Horizon(Instant.EPOCH, LocalDate.of(2027, 3, 31), Optional.empty(), false)
            : Horizon.live(Instant.parse("2027-" + now + ":00Z"), Instant.EPOCH);

    Optional<Task> found =
        new StepOrder(
                last,
                stopped == null ? Set.of() : Set.of(tasks.get(stopped).step().cycle()),
                horizon,
                CLOSE)
            .next(List.copyOf(tasks.values()));

    assertThat(found.map(Task::step))
        .isEqualTo(
            Optional.ofNullable(next)
                .map(
                    name ->
                        name.startsWith("close")
                            ? tasks
                                .get("close")
                                .step()
                                .on(LocalDate.parse("2027-" + name.substring(9)))
                            : STEPS.get(name).step()));
  }

  @Test
  void aStepWhoseCloseIsLongPublishedIsRefused() {
    StepOrder order =
        new StepOrder(
            FRI_2027_02_26.plusDays(3),
            Set.of(),
            Horizon.live(Instant.parse("2027-03-10T00:00:00Z"), Instant.EPOCH),
            CLOSE);

    assertThatThrownBy(() -> order.next(List.of(STEPS.get("review"))))
        .isInstanceOf(BadDataException.class)
        .hasMessageContainingAll("February 2027 review", "published up to 2027-03-01");
  }

  /**
   * The deadline is midnight in Zurich, 23:00 UTC. Reminders come 96 hours ahead, escalation 24.
   */
  @ParameterizedTest
  @CsvSource({
    "ANNOUNCEMENT, false, 20, '{REMINDER=2027-02-22T23:00:00Z, BREACH=2027-02-26T23:00:00Z}'",
    "ANNOUNCEMENT, true, 20, '{REMINDER=2027-02-22T23:00:00Z, AT_RISK=2027-02-25T23:00:00Z, BREACH=2027-02-26T23:00:00Z}'",
    "ANNOUNCEMENT, true, 27, {BREACH=2027-02-26T23:00:00Z}",
    "CLOSE, true, 20, {BREACH=2027-02-26T23:00:00Z}"
  })
  void aDeadlineHasItsAlerts(Phase phase, boolean heldUp, int today, String alerts) {
    Instant now = Instant.parse("2027-02-" + today + "T00:00:00Z");
    Task task = Task.byEndOfDay(NOTICE, STEPS.get("notice").step(), phase);

    assertThat(
            Deadline.of(task, heldUp, Horizon.live(now, Instant.EPOCH), StepTimes.DEFAULTS)
                .orElseThrow()
                .alerts(now))
        .hasToString(alerts);
    assertThat(Deadline.of(task, heldUp, Horizon.live(now, task.due()), StepTimes.DEFAULTS))
        .as("in history")
        .isEmpty();
  }

  private static Task task(CycleKind kind, StepName name, LocalDate day, Phase phase) {
    return Task.at(
        phase == Phase.ANNOUNCEMENT ? NOTICE : CLOSE,
        new Step(kind, "2027-02", null, name, day),
        phase);
  }
}
