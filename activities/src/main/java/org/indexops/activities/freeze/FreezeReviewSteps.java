package org.indexops.activities.freeze;

import java.util.List;
import java.util.function.BiPredicate;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.output.Digest;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.privateassets.OpenDrafts;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.freeze.EvidencePack;
import org.indexops.calculation.freeze.FreezeAct;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.db.privateassets.PublicationStore;
import org.indexops.templates.FreezeNotice;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.indexops.workflows.freeze.FreezeReviewActivities;

/** Assembles the evidence, tells the public what the committee decided, and freezes. */
record FreezeReviewSteps(StepRunner runner, Announcer announcer) implements FreezeReviewActivities {
  private record Assessed(int publications, boolean coverageKnown, String evidenceSha256) {}

  private record PassedOver(int unsettledOrFrozenSince) {}

  private record StayedUnfrozen(String reasons) {}

  @Override
  public StepOutcome assembleEvidence(CycleRef review) {
    return runner.take(review, StepName.ASSESS, FreezeReviewSteps::assess);
  }

  @Override
  public boolean isBeforeCommittee(CycleRef review) {
    return ask(review, FreezeHistory::isBeforeCommittee);
  }

  @Override
  public StepOutcome openConsultation(CycleRef review) {
    return runner.take(
        review,
        StepName.CONSULT,
        (context, step) ->
            announce(context, step, FreezeNotice.Stage.CONSULTATION, FreezeAct.Kind.CONSULT));
  }

  @Override
  public StepOutcome announceOutcome(CycleRef review) {
    return runner.take(
        review,
        StepName.CONCLUDE,
        (context, step) -> {
          FreezeHistory file = new FreezeHistory(context);
          FreezeCase settled = file.open(step.period()).orElseThrow();
          FreezeAct outcome = settled.outcome().orElseThrow();
          if (!file.isConsultationAnnounced(settled)) {
            // The public was not asked, and nothing changes for it.
            return new StepResult(
                "freeze review %s: stays unfrozen".formatted(step.period()),
                new StayedUnfrozen(outcome.text()));
          }
          if (settled.isWithdrawn()) {
            return announcer.issue(
                context,
                "freeze-%s-withdrawn".formatted(step.period()),
                step.date(),
                file.change(settled, step.date(), null, outcome.text()));
          }
          return announce(
              context,
              step,
              outcome.kind() == FreezeAct.Kind.FREEZE
                  ? FreezeNotice.Stage.ANNOUNCEMENT
                  : FreezeNotice.Stage.WITHDRAWAL,
              outcome.kind());
        });
  }

  @Override
  public boolean isFreezeDecided(CycleRef review) {
    return ask(review, (file, found) -> found.effective().isPresent());
  }

  @Override
  public StepOutcome freeze(CycleRef review) {
    return runner.take(
        review,
        StepName.FREEZE,
        (context, step) -> {
          new OpenDrafts(context).recalculate("The freeze");
          return announce(context, step, FreezeNotice.Stage.IN_EFFECT, FreezeAct.Kind.FREEZE);
        });
  }

  private static StepResult assess(FamilyContext context, Step step) {
    FreezeCase earlier =
        new FreezeHistory(context)
            .latest()
            .filter(last -> last.closes().isPresent() && !last.staysUnfrozen())
            .orElse(null);
    if (earlier != null) {
      return new StepResult(
          "no freeze review in %s: that of %s stands".formatted(step.period(), earlier.year()),
          new PassedOver(earlier.year()));
    }
    PublicationStore store = context.stores().publications();
    List<PublicationStore.Version> released = store.released(context.id());
    EvidencePack evidence =
        EvidencePack.assemble(
            step.date(),
            released.stream()
                .skip(Math.max(0, released.size() - EvidencePack.QUARTERS))
                .map(store::read)
                .toList(),
            Sourced.rows(StoredTables.PRIVATE_MARKET.read(context.sql(), context.batch())),
            context.facts().data().fx());
    context.stores().freezes().open(context.id(), Integer.parseInt(step.period()), evidence);
    return new StepResult(
        "freeze review %s: evidence recorded".formatted(step.period()),
        new Assessed(
            evidence.quarters().size(),
            evidence.coverage() != null,
            Digest.of(evidence.toString())));
  }

  private StepResult announce(
      FamilyContext context, Step step, FreezeNotice.Stage stage, FreezeAct.Kind decision) {
    FreezeHistory file = new FreezeHistory(context);
    FreezeCase review = file.open(step.period()).orElseThrow();
    return announcer.issue(
        context,
        "freeze-%s-%s".formatted(step.period(), stage.code()),
        step.date(),
        file.notice(review, stage, step.date(), review.act(decision).orElseThrow()));
  }

  private boolean ask(CycleRef review, BiPredicate<FreezeHistory, FreezeCase> question) {
    return runner
        .transactions()
        .inTransaction(
            sql -> {
              FreezeHistory file =
                  new FreezeHistory(
                      runner.families().open(sql, new IndexId(review.family().root())));
              return file.open(review.period())
                  .filter(found -> question.test(file, found))
                  .isPresent();
            });
  }
}
