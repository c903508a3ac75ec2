package org.indexops.activities.freeze;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import java.util.Optional;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.freeze.FreezeAct;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.templates.ConsultationChangeNotice;
import org.indexops.templates.FreezeNotice;
import org.indexops.templates.IndexLabel;
import org.jspecify.annotations.Nullable;

/**
 * An index's freeze reviews. Only the latest can be open: a new one is not started while the last
 * is unsettled, and one that the committee never took up lapses.
 */
record FreezeHistory(FamilyView context) {

  Optional<FreezeCase> latest() {
    return context.stores().freezes().of(context.id()).stream().reduce((earlier, later) -> later);
  }

  Optional<FreezeCase> open(String period) {
    return latest().filter(review -> String.valueOf(review.year()).equals(period));
  }

  /** A backfill decides nothing, but the committee may still take up its last review. */
  boolean isBeforeCommittee(FreezeCase review) {
    return !review.acts().isEmpty()
        || context.horizon().isLive(time().on(review.evidence().date()));
  }

  ZonedTime time() {
    return context.times().privateSteps();
  }

  LocalDate today() {
    return time().dayAt(context.horizon().now());
  }

  boolean isConsultationAnnounced(FreezeCase review) {
    return context
        .done()
        .containsKey(
            new Step.Key(
                CycleKind.FREEZE_REVIEW, String.valueOf(review.year()), null, StepName.CONSULT));
  }

  FreezeNotice notice(FreezeCase review, FreezeNotice.Stage stage, LocalDate day, FreezeAct act) {
    LocalDate date =
        stage == FreezeNotice.Stage.CONSULTATION
            ? review.closes().orElseThrow()
            : Objects.requireNonNullElse(act.until(), day);
    return new FreezeNotice(
        index(),
        YearMonth.from(review.evidence().date()),
        stage,
        day,
        date,
        act.text(),
        review.responses().size());
  }

  /** With no closing date, the consultation is withdrawn. */
  ConsultationChangeNotice change(
      FreezeCase review, LocalDate day, @Nullable LocalDate closes, String reasons) {
    return new ConsultationChangeNotice(
        index(), YearMonth.from(review.evidence().date()), day, null, null, closes, reasons);
  }

  private IndexLabel index() {
    return Labels.index(context.facts().family().root());
  }
}
