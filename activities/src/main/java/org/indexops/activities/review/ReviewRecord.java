package org.indexops.activities.review;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewRule;
import org.indexops.calendars.cycle.StepName;

/** One review as the store has it: its dates, its proposal's versions and their approval. */
public record ReviewRecord(FamilyView context, YearMonth period) {
  public String label() {
    return context.label(
        new Step(CycleKind.REVIEW, period.toString(), null, StepName.CUT_OFF, LocalDate.EPOCH));
  }

  public ReviewDates dates() {
    return context.reviewDates(period);
  }

  public ReviewRule rule() {
    return context.facts().timetable().reviewSchedule().orElseThrow().rule();
  }

  /** 0 before the cut-off. */
  public int version() {
    return context.stores().proposals().version(context.id(), period);
  }

  public FourEyes approval() {
    return new FourEyes(context.sql(), label(), version());
  }

  public Optional<LocalDate> announced() {
    return context.doneOn(period, StepName.ANNOUNCE);
  }

  /** The last day on which announcing still gives the required notice. */
  public LocalDate lastDayToAnnounce() {
    return rule().days().shift(dates().implement(), -rule().leastNotice());
  }

  public boolean noticeWaived() {
    return context.stores().moves().noticeWaived(context.id(), dates());
  }

  /** Who must do what, in words and as a party. */
  record Wait(String whom, Awaited awaited) {}

  /** Why a live review may not be announced yet, if it may not. */
  public Optional<String> obstacle() {
    return waits().map(Wait::whom);
  }

  Optional<Wait> waits() {
    Instant now = context.horizon().now();
    if (!now.isBefore(context.times().close().on(dates().implement()))) {
      return Optional.of(
          new Wait(
              "an approver to move it, since its implementation day has passed", Awaited.APPROVER));
    }
    // Once a later review had gone ahead, the earlier one could never be moved, and its changes
    // would be lost.
    Optional<ReviewDates> earlier =
        context.stores().proposals().reviews(context.id()).stream()
            .filter(other -> other.period().isBefore(period))
            .reduce((older, newer) -> newer)
            .filter(other -> context.doneOn(other.period(), StepName.ANNOUNCE).isEmpty());
    if (earlier.isPresent() && version() > 0) {
      return Optional.of(
          new Wait(
              "an approver to move the review of %s, which must be announced first"
                  .formatted(earlier.get().period()),
              Awaited.APPROVER));
    }
    Optional<Wait> approval =
        version() == 0
            ? Optional.empty()
            : approval().waitingFor().map(whom -> new Wait(whom, approval().awaited()));
    if (now.isBefore(context.announcementTime().endOf(lastDayToAnnounce())) || noticeWaived()) {
      return approval;
    }
    // Even its author may move it, and any operator can still submit it.
    return Optional.of(
        new Wait(
            "an approver to move it or waive the notice period, which it has missed"
                + approval.map(also -> ", and for " + also.whom()).orElse(""),
            approval.map(Wait::awaited).filter(Awaited.OPERATOR::equals).orElse(Awaited.APPROVER)));
  }

  /** Selects again on the cut-off's holdings, with today's inputs and every amendment. */
  Proposal reselect() {
    // It keeps the dates it was selected for, so a move takes that day's membership changes along.
    ReviewDates selected = context.proposal(period).dates();
    return select(
        context
            .on(selected.cutOff())
            .review(
                context.stores().snapshots().after(context.facts().family(), selected.cutOff())),
        selected);
  }

  Proposal select(FamilyReview atCutOff, ReviewDates dates) {
    return atCutOff.propose(dates, context.stores().amendments().of(context.id(), period));
  }

  /** Empty if the family has no review in that month. */
  public static Optional<ReviewRecord> find(FamilyView context, YearMonth period) {
    return context
        .facts()
        .timetable()
        .reviewSchedule()
        .filter(
            schedule ->
                schedule.rule().reviewsIn(period)
                    && Timetable.takesPart(context.facts().family().root(), schedule.dates(period)))
        .map(schedule -> new ReviewRecord(context, period));
  }

  public static ReviewRecord named(FamilyView context, YearMonth period) {
    return find(context, period)
        .orElseThrow(() -> new Refusal("%s has no review in %s.".formatted(context.id(), period)));
  }

  /** Past its cut-off, and not yet announced. */
  static ReviewRecord open(FamilyView context, YearMonth period) {
    ReviewRecord review = named(context, period);
    Refusal.unless(
        review.version() > 0,
        "%s has no proposal yet. Its cut-off is the close of %s.",
        review.label(),
        review.dates().cutOff());
    Refusal.unless(
        review.announced().isEmpty(),
        "%s was announced on %s, so its proposal is final.",
        review.label(),
        review.announced().orElse(LocalDate.EPOCH));
    return review;
  }
}
