package org.indexops.ops.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.activities.registry.BuiltInCycles;
import org.indexops.activities.step.FamilySchedule;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.LocalOperations;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.workflows.decision.Outcome;

/**
 * February 2027 as the operations team lives it: daily prices, an amended review that waits for
 * approval, a market closed on the implementation day, and its reopening. Each action can be
 * repeated safely, as a person would after an error.
 */
record ReviewMonth(Engine engine, Path scratch) {
  private static final String REVIEW = "index=WORLD period=2027-02";

  void prepare() {
    setClock("2027-02-10T12:00:00Z");
    new LocalOperations(engine)
        .load(
            Market.write(scratch, Market.files("2027-01-28", "2027-02-09")), "loader", line -> {});
  }

  List<Runnable> actions() {
    List<Runnable> actions = new ArrayList<>();
    actions.add(decide("al", "review amend", REVIEW + " security=US1 action=set_fif fif=0.5"));
    actions.add(decide("al", "review submit", REVIEW));
    day(actions, "2027-02-10");
    day(actions, "2027-02-11");
    actions.add(
        () ->
            assertThat(new LocalOperations(engine).review("WORLD", YearMonth.of(2027, 2)).state())
                .isEqualTo(ApprovalState.SUBMITTED));
    actions.add(decide("bo", "review approve", REVIEW + " version=2"));
    for (int day = 12; day <= 25; day++) {
      day(actions, "2027-02-" + day);
    }
    actions.add(decide("al", "closure declare", "country=NZ date=2027-02-26"));
    day(actions, "2027-02-26");
    actions.add(decide("al", "closure reopen", "country=NZ date=2027-03-02"));
    day(actions, "2027-03-01");
    day(actions, "2027-03-02");
    return actions;
  }

  /** Whether every family is live and has nothing left to do now. */
  boolean isQuiet() {
    return engine.families().all(engine.database().reader()).stream()
        .allMatch(
            context ->
                context.horizon().liveFrom().isPresent()
                    && FamilySchedule.of(context, BuiltInCycles.create()).isSettled());
  }

  private void day(List<Runnable> actions, String day) {
    LocalDate date = LocalDate.parse(day);
    if (DayCalendar.BUSINESS_DAYS.isOpen(date)) {
      Path prices =
          Market.write(
              scratch,
              Map.of(
                  "prices_" + day + ".csv",
                  "date,security_id,close\n"
                      + Market.SECURITIES.stream()
                          .map(
                              id ->
                                  "%s,%s,%s\n"
                                      .formatted(
                                          day,
                                          id,
                                          10 + (date.getDayOfYear() * id.hashCode() % 17) / 10.0))
                          .collect(Collectors.joining())));
      actions.add(
          () -> {
            new LocalOperations(engine).load(prices, "loader", line -> {});
            advance(day + "T22:01:00Z");
          });
      actions.add(() -> advance(day + "T23:35:00Z"));
    }
  }

  private Runnable decide(String actor, String verb, String arguments) {
    return () -> {
      Outcome outcome =
          new LocalOperations(engine)
              .decide(
                  new Operations.Order(
                      verb, verb, LiveFixture.parse(arguments), actor, "As agreed"));
      assertThat(outcome.accepted()).as(outcome.message()).isTrue();
    };
  }

  private void advance(String instant) {
    setClock(instant);
    engine.wakeAll();
  }

  private void setClock(String instant) {
    engine.database().write(sql -> engine.families().clock().set(sql, Instant.parse(instant)));
  }
}
