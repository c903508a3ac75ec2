package org.indexops.activities.classification;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.List;
import org.indexops.activities.agenda.Digest;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.StepResult;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.StatusChange;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.ClassificationSchedule;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.classification.Consultation;
import org.indexops.db.classification.ConsultationStore;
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
        (books, step) -> announce(books, step, "consultation", null, List.of()));
  }

  @Override
  public StepOutcome announceConclusion(CycleRef market) {
    return runner.take(
        market,
        StepName.ANNOUNCE_SECOND,
        (books, step) -> {
          Consultation consultation = consultation(books, step);
          StatusChange change = requireNonNull(consultation.conclusion()).change();
          if (change == null) {
            return announce(books, step, "conclusion", false, List.of());
          }
          new ConsultationStore(books.sql())
              .schedule(consultation, change, Digest.of(change.toString()));
          return announce(
              books,
              step,
              "conclusion",
              true,
              change.rows().stream()
                  .map(
                      row ->
                          new MarketStatusNotice.Stage(
                              books.reviewDates(YearMonth.from(row.date())).implement(),
                              requireNonNull(row.status()).code(),
                              requireNonNull(row.status()).isCovered()
                                  ? requireNonNull(row.inclusion()).doubleValue()
                                  : 0))
                  .toList());
        });
  }

  private StepResult announce(
      FamilyBooks books,
      Step step,
      String round,
      @Nullable Boolean reclassified,
      List<MarketStatusNotice.Stage> stages) {
    Consultation consultation = consultation(books, step);
    MarketStatus present =
        books.facts().data().policy().country(consultation.country(), step.date()).status();
    return announcer.issue(
        books,
        "market-%s-%s".formatted(step.period(), round),
        step.date(),
        new MarketStatusNotice(
            new Labels(books.facts(), step.date()).family(),
            YearMonth.from(step.date()),
            new CountryLabel(consultation.country().code()),
            present.code(),
            consultation.proposed().code(),
            ClassificationSchedule.announcement(consultation.year() + 1),
            reclassified,
            stages));
  }

  private static Consultation consultation(FamilyBooks books, Step step) {
    return new ConsultationStore(books.sql())
        .all().stream()
            .filter(found -> found.period().equals(step.period()))
            .findFirst()
            .orElseThrow();
  }
}
