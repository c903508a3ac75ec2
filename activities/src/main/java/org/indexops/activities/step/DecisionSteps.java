package org.indexops.activities.step;

import io.temporal.activity.Activity;
import io.temporal.failure.ApplicationFailure;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.indexops.activities.alert.Alerts;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.decision.InputLoader;
import org.indexops.activities.decision.TypedArguments;
import org.indexops.activities.decision.UnknownSender;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.schedule.Deadline;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.decision.DecisionStore;
import org.indexops.db.decision.PackStore;
import org.indexops.db.schedule.FamilyLocks;
import org.indexops.db.schedule.StopStore;
import org.indexops.intake.BadInputException;
import org.indexops.templates.BrokenTemplateException;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.FamilyRef;
import org.indexops.workflows.decision.DecisionActivities;
import org.indexops.workflows.decision.Instruction;
import org.indexops.workflows.decision.Outcome;
import org.jooq.DSLContext;

/** Makes a decision once, with its audit entry, or refuses it and changes nothing. */
public record DecisionSteps(
    ActivityTransactions transactions,
    Families families,
    CycleTypes cycleTypes,
    Function<String, DecisionType<?>> decisionNamed,
    InputLoader loader,
    Announcer announcer,
    StepLog log)
    implements DecisionActivities {
  private static final Duration LOCK_WAIT = Duration.ofSeconds(2);

  private record Decided(
      String decisionId, String reason, Record request, String outcome, Instant businessTime) {}

  private record Approved(
      String decisionId,
      String reason,
      Record request,
      String outcome,
      Instant businessTime,
      String packSha256) {}

  @Override
  public Outcome apply(Instruction instruction) {
    Outcome outcome;
    try {
      outcome =
          new Outcome(
              true,
              transactions
                  .inTransaction(
                      sql ->
                          lock(sql, instruction)
                              ? Optional.of(
                                  apply(
                                      new DecisionContext(
                                          sql, loader, families, announcer, instruction),
                                      decisionNamed.apply(instruction.verb())))
                              : Optional.<String>empty())
                  .orElseThrow(
                      () ->
                          ApplicationFailure.newFailure(
                              "a load or a step still has the lock that it needs", "BUSY")));
    } catch (Refusal refusal) {
      outcome = new Outcome(false, String.valueOf(refusal.getMessage()));
    }
    log.line(
        Activity.getExecutionContext().getInfo().getWorkflowId(),
        "%s by %s: %s"
            .formatted(
                instruction.verb(),
                instruction.actor(),
                outcome.accepted() ? "accepted" : "refused"));
    return outcome;
  }

  /** Temporal tries again later, which leaves the worker free meanwhile. */
  private static boolean lock(DSLContext sql, Instruction given) {
    return given.family() == null
        ? new FamilyLocks(sql).tryLockEveryFamily(LOCK_WAIT)
        : new FamilyLocks(sql).tryLock(new IndexId(given.family()), LOCK_WAIT);
  }

  private <R extends Record> String apply(DecisionContext decision, DecisionType<R> verb) {
    DSLContext sql = decision.sql();
    Instruction given = decision.instruction();
    Optional<DecisionStore.Made> earlier = new DecisionStore(sql).find(given.id());
    if (earlier.isPresent()) {
      DecisionStore.Made made = earlier.get();
      Refusal.unless(
          given.equals(
              new Instruction(
                  made.id(),
                  made.verb(),
                  made.family(),
                  made.actor(),
                  made.reason(),
                  made.arguments())),
          "The id %s was used for another decision.",
          given.id());
      return made.outcome();
    }
    Refusal.unless(
        !given.actor().equalsIgnoreCase(AuditEntry.SYSTEM),
        "The name %s is reserved.",
        given.actor());
    R request = verb.parse(TypedArguments.read(given.arguments()));
    concerned(sql, given).forEach(family -> recordBreaches(sql, family));
    String outcome = act(decision, verb, request);
    List<IndexId> concerned = concerned(sql, given);
    concerned.forEach(new StopStore(sql)::clearAllButFaults);
    Instant now = decision.now();
    new DecisionStore(sql)
        .add(
            new DecisionStore.Made(
                given.id(),
                given.verb(),
                given.family(),
                given.actor(),
                given.reason(),
                given.arguments(),
                outcome,
                now));
    new AuditTrail(sql)
        .append(
            new AuditEntry(
                given.actor(),
                "decision." + given.verb().replace(' ', '.'),
                subject(sql, given, verb),
                LocalDate.ofInstant(now, ZoneOffset.UTC),
                new PackStore(sql)
                    .ofDecision(given.id())
                    .<Record>map(
                        pack ->
                            new Approved(
                                given.id(), given.reason(), request, outcome, now, pack.sha256()))
                    .orElseGet(
                        () -> new Decided(given.id(), given.reason(), request, outcome, now))));
    concerned.forEach(family -> announceAtOnce(sql, family));
    return outcome;
  }

  /** A family that is only proposed has no steps yet. */
  private List<IndexId> concerned(DSLContext sql, Instruction given) {
    return families.ids(sql).stream()
        .filter(family -> given.family() == null || family.value().equals(given.family()))
        .toList();
  }

  /** A deadline may have passed while no workflow ran, and this decision may move it. */
  private void recordBreaches(DSLContext sql, IndexId family) {
    try {
      FamilySchedule schedule = FamilySchedule.of(families.open(sql, family), cycleTypes);
      schedule
          .pending()
          .forEach(
              task ->
                  new DeadlineAlerts(schedule, task)
                      .alert(Deadline.Stage.BREACH)
                      .ifPresent(breach -> Alerts.raise(sql, breach)));
    } catch (BadDataException | CalendarException e) {
      // It has no timetable, which this decision may be meant to mend.
    }
  }

  /**
   * A notice that cannot be written must not undo the decision. The family's calendar reports it.
   */
  private void announceAtOnce(DSLContext sql, IndexId family) {
    try {
      sql.transaction(
          savepoint ->
              cycleTypes.announceAtOnce(families.open(savepoint.dsl(), family), announcer));
    } catch (BadDataException | CalendarException | BrokenTemplateException e) {
      // Only the notice is rolled back.
    }
  }

  private static <R extends Record> String act(
      DecisionContext decision, DecisionType<R> verb, R request) {
    try {
      return verb.action().apply(decision, request);
    } catch (UnknownSender.AwaitsSecondApprover first) {
      return String.valueOf(first.getMessage());
    } catch (BadDataException | BadInputException | CalendarException | BrokenTemplateException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  private String subject(DSLContext sql, Instruction given, DecisionType<?> verb) {
    return cycleOf(given, verb, "", families, sql)
        .map(CycleRef::label)
        .orElse(Objects.requireNonNullElse(given.family(), "store"));
  }

  /** The cycle that a decision is about, if it is about one. */
  public static Optional<CycleRef> cycleOf(
      Instruction given,
      DecisionType<?> verb,
      String taskQueue,
      Families families,
      DSLContext sql) {
    Map<String, String> arguments = TypedArguments.read(given.arguments());
    String period =
        arguments.getOrDefault("period", arguments.getOrDefault("date", arguments.get("number")));
    if (verb.cycle() == null || given.family() == null || period == null) {
      return Optional.empty();
    }
    String country =
        verb.cycle() == CycleKind.POSTPONEMENT
            ? arguments.getOrDefault("country", "").strip().toUpperCase(Locale.ROOT)
            : null;
    String index = arguments.get("index");
    boolean ofReview = verb.cycle() == CycleKind.REVIEW || verb.cycle() == CycleKind.POSTPONEMENT;
    Optional<IndexId> lead =
        ofReview && index != null && arguments.containsKey("period")
            ? families
                .open(sql, new IndexId(given.family()))
                .reviews()
                .find(new IndexId(index.strip()), YearMonth.parse(period.strip()))
                .map(ReviewId::index)
            : Optional.empty();
    return Optional.of(
        new CycleRef(
            new FamilyRef(given.family(), taskQueue),
            verb.cycle(),
            period.strip(),
            country,
            lead.map(IndexId::value).orElse(null)));
  }
}
