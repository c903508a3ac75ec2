package org.indexops.activities.review;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.decision.Deciding;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.decision.Refusal;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewRule;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.review.AmendmentStore;
import org.indexops.db.review.MoveStore;
import org.indexops.db.review.ProposalStore;

/** One review as the store has it: its dates, its proposal's versions and their approval. */
public record ReviewFile(FamilyBooks books, YearMonth period) {
  public String label() {
    return books.label(
        new Step(CycleKind.REVIEW, period.toString(), null, StepName.CUT_OFF, LocalDate.EPOCH));
  }

  public ReviewDates dates() {
    return books.reviewDates(period);
  }

  public ReviewRule rule() {
    return books.facts().timetable().reviewSchedule().orElseThrow().rule();
  }

  /** 0 before the cut-off. */
  public int version() {
    return new ProposalStore(books.sql()).version(books.id(), period);
  }

  public FourEyes approval() {
    return new FourEyes(books.sql(), label(), version());
  }

  public Optional<LocalDate> announced() {
    return books.doneOn(period, StepName.ANNOUNCE);
  }

  /** The last day on which announcing still gives the required notice. */
  public LocalDate lastDayToAnnounce() {
    return rule().days().shift(dates().implement(), -rule().leastNotice());
  }

  public boolean noticeWaived() {
    return new MoveStore(books.sql()).noticeWaived(books.id(), dates());
  }

  /** Who must do what, in words and as a party. */
  record Wait(String whom, Awaited awaited) {}

  /** Why a live review may not be announced yet, if it may not. */
  public Optional<String> obstacle() {
    return waits().map(Wait::whom);
  }

  Optional<Wait> waits() {
    Instant now = books.horizon().now();
    if (!now.isBefore(books.times().close().on(dates().implement()))) {
      return Optional.of(
          new Wait(
              "an approver to move it, since its implementation day has passed", Awaited.APPROVER));
    }
    // Once a later review had gone ahead, the earlier one could never be moved, and its changes
    // would be lost.
    Optional<ReviewDates> earlier =
        new ProposalStore(books.sql())
            .reviews(books.id()).stream()
                .filter(other -> other.period().isBefore(period))
                .reduce((older, newer) -> newer)
                .filter(other -> books.doneOn(other.period(), StepName.ANNOUNCE).isEmpty());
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
    if (now.isBefore(books.announcementTime().endOf(lastDayToAnnounce())) || noticeWaived()) {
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
    ReviewDates selected = books.proposal(period).dates();
    return select(
        books
            .on(selected.cutOff())
            .review(
                new SnapshotStore(books.sql()).after(books.facts().family(), selected.cutOff())),
        selected);
  }

  Proposal select(FamilyReview atCutOff, ReviewDates dates) {
    return atCutOff.propose(dates, new AmendmentStore(books.sql()).of(books.id(), period));
  }

  /** Returns the new version, which nobody has approved. */
  int store(Proposal proposal) {
    return new ProposalStore(books.sql()).add(books.id(), proposal, books.batch());
  }

  /** Empty if the family has no review in that month. */
  public static Optional<ReviewFile> find(FamilyBooks books, YearMonth period) {
    return books
        .facts()
        .timetable()
        .reviewSchedule()
        .filter(
            schedule ->
                schedule.rule().reviewsIn(period)
                    && Timetable.takesPart(books.facts().family().root(), schedule.dates(period)))
        .map(schedule -> new ReviewFile(books, period));
  }

  public static ReviewFile named(Deciding deciding, YearMonth period) {
    FamilyBooks books = deciding.books();
    return find(books, period)
        .orElseThrow(() -> new Refusal("%s has no review in %s.".formatted(books.id(), period)));
  }

  /** Past its cut-off, and not yet announced. */
  static ReviewFile open(Deciding deciding, YearMonth period) {
    ReviewFile review = named(deciding, period);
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
