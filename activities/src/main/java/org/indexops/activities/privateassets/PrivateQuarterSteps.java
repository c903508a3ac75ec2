package org.indexops.activities.privateassets;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.output.Digest;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.collection.CollectionProgress;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.alert.Alert;
import org.indexops.db.privateassets.PublicationStore;
import org.indexops.db.privateassets.ReminderStore;
import org.indexops.templates.CollectionNotice;
import org.indexops.templates.ReminderNotice;
import org.indexops.templates.RenderedNotice;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.indexops.workflows.privateassets.PrivateQuarterActivities;

/**
 * Collects, calculates and publishes a quarter. Its audit entries and log lines hold counts and
 * hashes, never a figure.
 */
final class PrivateQuarterSteps implements PrivateQuarterActivities {
  private record Reminded(int portfolios, List<String> reminded) {}

  private record Calculated(int version, int findings, int monthsRestated, String resultSha256) {}

  private record Approved(int version, String resultSha256, boolean automatic, String reason) {}

  private record Released(int version, boolean frozen, String resultSha256, List<Record> notices) {}

  private interface Work {
    StepResult apply(FamilyContext context, QuarterRecord file, LocalDate day);
  }

  private final StepRunner runner;
  private final Announcer announcer;
  private final Submissions submissions = new Submissions();

  PrivateQuarterSteps(StepRunner runner, Announcer announcer) {
    this.runner = runner;
    this.announcer = announcer;
  }

  @Override
  public StepOutcome openCollection(CycleRef quarter) {
    return take(
        quarter,
        StepName.OPEN,
        (context, file, day) ->
            announcer.issue(
                context,
                "private-%s-collection".formatted(file.quarter()),
                day,
                new CollectionNotice(
                    file.index(),
                    file.quarter().lastMonth(),
                    file.quarter().toString(),
                    day,
                    file.dataDue(),
                    file.publishOn())));
  }

  @Override
  public StepOutcome remindLateProviders(CycleRef quarter) {
    return take(quarter, StepName.DATA_DUE, this::remind);
  }

  @Override
  public StepOutcome validateAndCalculate(CycleRef quarter) {
    return take(
        quarter,
        StepName.CALCULATE,
        (context, file, day) -> {
          QuarterResult result = file.calculate();
          int version = file.store().addDraft(context.id(), result, context.batch()).number();
          Calculated calculated =
              new Calculated(
                  version,
                  file.findings(result).size(),
                  result.restatements().months().size(),
                  Digest.of(result.toString()));
          return new StepResult(
              "%s calculated: %s findings, %s months restated"
                  .formatted(file.quarter(), calculated.findings(), calculated.monthsRestated()),
              calculated);
        });
  }

  @Override
  public StepOutcome approveAutomatically(CycleRef quarter) {
    return take(
        quarter,
        StepName.APPROVE,
        (context, file, day) -> {
          PublicationStore.Version draft = file.draft().orElseThrow();
          return new StepResult(
              "%s approved automatically".formatted(file.quarter()),
              new Approved(
                  draft.number(),
                  Digest.of(file.store().read(draft).toString()),
                  true,
                  "backfill"));
        });
  }

  @Override
  public StepOutcome publish(CycleRef quarter) {
    return take(
        quarter,
        StepName.PUBLISH,
        (context, file, day) -> {
          PublicationStore.Version draft = file.draft().orElseThrow();
          QuarterResult result = file.store().read(draft);
          file.store().release(context.id(), draft);
          // Only now, so that a finding which a correction has cleared leaves no warning.
          context.warn(file.findings(result));
          List<Record> notices = new ArrayList<>();
          new PublicationNotices(file.index(), result)
              .all()
              .forEach(
                  (name, notice) ->
                      notices.add(
                          requireNonNull(announcer.issue(context, name, day, notice).detail())));
          return new StepResult(
              "%s published".formatted(file.quarter()),
              new Released(
                  draft.number(),
                  result.publication().frozen(),
                  Digest.of(result.toString()),
                  notices));
        });
  }

  private StepResult remind(FamilyContext context, QuarterRecord file, LocalDate day) {

    Quarter quarter = file.quarter();
    CollectionProgress progress = CollectionProgress.of(file.knownOn(day));
    for (CollectionProgress.Provider late : progress.outstanding()) {
      RenderedNotice reminder =
          announcer
              .renderer()
              .render(
                  new ReminderNotice(
                      file.index(),
                      quarter.lastMonth(),
                      quarter.toString(),
                      file.dataDue(),
                      file.publishOn(),
                      late.portfolio().value(),
                      late.missing().stream().map(AssetId::value).toList()));
      context
          .stores()
          .reminders()
          .add(
              context.id(),
              new ReminderStore.Reminder(
                  quarter,
                  late.portfolio(),
                  day,
                  reminder.subject(),
                  reminder.html(),
                  reminder.text()));
    }
    List<String> names =
        progress.outstanding().stream().map(late -> late.portfolio().value()).toList();
    if (!names.isEmpty()
        && context.horizon().isLive(context.times().privateSteps().on(file.publishOn()))) {
      context.alert(
          Alert.Kind.DATA,
          file.label() + " reminders",
          "%s lacks valuations from %s. Send each its reminder, which export writes to reminders/."
              .formatted(file.label(), String.join(", ", names)));
    }
    return new StepResult(
        "%s: %s of %s portfolios have not reported"
            .formatted(quarter, names.size(), progress.portfolios().size()),
        new Reminded(progress.portfolios().size(), names));
  }

  private StepOutcome take(CycleRef cycle, StepName name, Work work) {
    return runner.take(
        cycle,
        name,
        (context, step) ->
            work.apply(
                context,
                new QuarterRecord(context, Quarter.parse(step.period()), submissions),
                step.date()));
  }
}
