package org.indexops.activities.classification;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.List;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.output.Digest;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.MarketTables;
import org.indexops.calculation.policy.StatusChange;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.ClassificationSchedule;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.classification.Consultation;
import org.indexops.templates.CountryLabel;
import org.indexops.templates.MarketStatusNotice;
import org.indexops.workflows.classification.ClassificationActivities;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.jspecify.annotations.Nullable;

/**
 * Announces a consultation and its conclusion. A change of status is scheduled only as it is
 * announced.
 */
public record ClassificationSteps(StepRunner runner, Announcer announcer)
    implements ClassificationActivities {
  @Override
  public StepOutcome announceConsultation(CycleRef market) {
    return runner.take(
        market,
        StepName.ANNOUNCE_FIRST,
        (context, step) -> announce(context, step, "consultation", null, List.of()));
  }

  @Override
  public StepOutcome announceConclusion(CycleRef market) {
    return runner.take(
        market,
        StepName.ANNOUNCE_SECOND,
        (context, step) -> {
          Consultation consultation = consultation(context.stores(), step);
          StatusChange change = requireNonNull(consultation.conclusion()).change();
          if (change == null) {
            return announce(context, step, "conclusion", false, List.of());
          }
          context
              .stores()
              .consultations()
              .schedule(consultation, change, Digest.of(change.toString()));
          return announce(
              context,
              step,
              "conclusion",
              true,
              change.rows().stream()
                  .map(
                      row ->
                          new MarketStatusNotice.Stage(
                              context
                                  .reviewDates(ReviewId.ofFamily(YearMonth.from(row.date())))
                                  .implement(),
                              requireNonNull(row.status()).code(),
                              markets(context).hasSizeSegments(requireNonNull(row.status()))
                                  ? requireNonNull(row.inclusion()).doubleValue()
                                  : 0))
                  .toList());
        });
  }

  private StepResult announce(
      FamilyContext context,
      Step step,
      String round,
      @Nullable Boolean reclassified,
      List<MarketStatusNotice.Stage> stages) {
    Consultation consultation = consultation(context.stores(), step);
    MarketStatus present = markets(context).country(consultation.country(), step.date()).status();
    return announcer.issue(
        context,
        "market-%s-%s".formatted(step.period(), round),
        step.date(),
        new MarketStatusNotice(
            new Labels(context.facts(), step.date()).family(),
            YearMonth.from(step.date()),
            new CountryLabel(consultation.country().code()),
            present.code(),
            consultation.proposed().code(),
            ClassificationSchedule.announcement(consultation.year() + 1),
            reclassified,
            stages));
  }

  private static MarketTables markets(FamilyContext context) {
    return context.facts().data().policy().markets(context.facts().family().edition());
  }

  private static Consultation consultation(FamilyStores stores, Step step) {
    return stores.consultations().all().stream()
        .filter(found -> found.period().equals(step.period()))
        .findFirst()
        .orElseThrow();
  }
}
