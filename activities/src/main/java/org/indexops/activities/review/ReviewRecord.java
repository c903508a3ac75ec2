package org.indexops.activities.review;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Proposal;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewRule;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.input.BatchLoaders;
import org.indexops.db.review.MoveStore;

/** One review as the store has it: its dates, its proposal's versions and their approval. */
public record ReviewRecord(FamilyView context, ReviewId id) {
  public String label() {
    return context.label(id);
  }

  public YearMonth period() {
    return id.period();
  }

  /** The index after which it is named. */
  public IndexId index() {
    return id.indexIn(context.id());
  }

  public ReviewDates dates() {
    return context.reviewDates(id);
  }

  public ReviewRule rule() {
    return context.reviews().rule(id);
  }

  /** The latest version. */
  public Proposal proposal() {
    return context.proposal(id);
  }

  /** 0 before the cut-off. */
  public int version() {
    return context.stores().proposals().version(context.id(), id);
  }

  /** Whoever loaded late data that changed the proposal had a hand in it. */
  public FourEyes approval() {
    int version = version();
    return new FourEyes(
        context.sql(),
        label(),
        version,
        version < 2
            ? List.of()
            : new BatchLoaders(context.sql())
                .ofLateInputs(List.of(label()))
                .getOrDefault(label(), List.of()));
  }

  public Optional<LocalDate> announced() {
    return context.doneOn(id, StepName.ANNOUNCE);
  }

  public boolean noticeWaived() {
    return context
        .stores()
        .moves()
        .waivers(context.id())
        .contains(new MoveStore.Waiver(id, dates().implement()));
  }

  /** Why a live review may not be announced yet, if it may not. */
  public Optional<String> obstacle() {
    return new AnnouncementWaits(context, context.done())
        .of(id, dates())
        .map(AnnouncementWaits.Wait::whom);
  }

  /** Selects again on the cut-off's holdings, with today's inputs and every amendment. */
  Proposal reselect() {
    // It keeps the dates it was selected for, so a move takes that day's membership changes along.
    ReviewDates selected = proposal().dates();
    return select(
        context
            .on(selected.cutOff())
            .review(
                context.stores().snapshots().after(context.facts().family(), selected.cutOff())),
        selected);
  }

  Proposal select(FamilyReview atCutOff, ReviewDates dates) {
    return atCutOff.propose(
        new ScheduledReview(id.index(), dates), context.stores().amendments().of(context.id(), id));
  }

  /** The review whose schedule an index follows. Empty if that has none in the month. */
  public static Optional<ReviewRecord> find(FamilyView context, IndexId index, YearMonth period) {
    return context.reviews().find(index, period).map(review -> new ReviewRecord(context, review));
  }

  public static ReviewRecord named(FamilyView context, IndexId index, YearMonth period) {
    return find(context, index, period)
        .orElseThrow(() -> new Refusal("%s has no review in %s.".formatted(index, period)));
  }

  /** Past its cut-off. */
  public static ReviewRecord selected(FamilyView context, IndexId index, YearMonth period) {
    return find(context, index, period)
        .filter(review -> review.version() > 0)
        .orElseThrow(() -> new Refusal("%s has no proposal for %s.".formatted(index, period)));
  }

  /** Past its cut-off, and not yet announced. */
  static ReviewRecord open(FamilyView context, IndexId index, YearMonth period) {
    ReviewRecord review = named(context, index, period);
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
