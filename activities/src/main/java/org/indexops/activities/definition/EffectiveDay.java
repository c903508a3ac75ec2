package org.indexops.activities.definition;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.calculation.definition.DefinitionHistory;
import org.indexops.calculation.definition.DefinitionText;
import org.indexops.calculation.definition.Difference;
import org.indexops.calculation.definition.ReviewCalendar;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.overlay.Overlays;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;

/** Refuses a day on which a change to a running family cannot take effect. */
record EffectiveDay(FamilyView context, Family proposed, LocalDate day) {
  private static final Set<String> TIMETABLE =
      Stream.of(
              Parameter.REVIEW_NOTICE_DAYS,
              Parameter.SP_NOTICE_DAYS,
              Parameter.SP_LEAST_NOTICE_DAYS,
              Parameter.SP_MOST_NOTICE_DAYS)
          .map(Parameter::code)
          .collect(Collectors.toUnmodifiableSet());

  void check() {
    Refusal.unless(
        DayCalendar.BUSINESS_DAYS.isOpen(day)
            && day.isAfter(context.lastClosed())
            && context.times().close().on(day).isAfter(context.horizon().now()),
        "Expected a business day whose close is still to come, not %s: history keeps its rules. Submit it with a later day.",
        day);
    DefinitionHistory.Version approved = context.inputs().history().latest();
    Refusal.unless(
        !day.isBefore(approved.effective()),
        "Version %s takes effect on %s. Expected that day or a later one.",
        approved.number(),
        approved.effective());
    for (Difference change : Difference.inFamily(approved.family(), proposed)) {
      switch (change.key()) {
        case Difference.NEW_INDEX -> newIndex(change.index());
        case Difference.EDITION -> edition(approved.family());
        case Difference.CAPPING ->
            Refusal.unless(
                reviewsInHand(context.reviews(), change.index())
                    .anyMatch(
                        review ->
                            review.dates().implement().equals(day)
                                && context.doneOn(review.id(), StepName.ANNOUNCE).isEmpty()),
                "Capping changes with a review, whose notice shows the new weights. Expected the implementation day of one that is not yet announced, not %s.",
                day);
        case DefinitionText.SCREENS, DefinitionText.SELECT -> rules(change.index());
        case DefinitionText.WEIGHT -> {
          if (!onlyLimitsChange(change.index(), approved.family()) || !isStopped(change.index())) {
            rules(change.index());
          }
        }
        case DefinitionText.HEDGED ->
            Refusal.unless(
                DayCalendar.BUSINESS_DAYS.previous(day).getMonth() != day.getMonth(),
                "A hedge is fixed for a month. Expected its ratio to change on a month's first business day, such as %s, not %s.",
                DayCalendar.BUSINESS_DAYS.next(Overlays.rollDay(day)),
                day);
        case Difference.TRANSITION ->
            Stream.of(approved.family(), proposed)
                .flatMap(family -> family.indexes().stream())
                .filter(index -> index.id().equals(change.index()))
                .flatMap(index -> Stream.ofNullable(index.options().transitionFrom()))
                .forEach(
                    start ->
                        Refusal.unless(
                            day.isBefore(start.minusMonths(1).atDay(1)),
                            "A transition from %s can be planned or dropped only before the month of its cut-off.",
                            start));
        default ->
            Refusal.unless(
                !TIMETABLE.contains(change.key())
                    || reviewsInHand(context.reviews(), context.id()).findAny().isEmpty(),
                "A review is under way on %s, and keeps its timetable. Expected %s to change after an implementation and by the next cut-off.",
                day,
                change.key());
      }
    }
  }

  /** A review is selected, announced and implemented under one edition. */
  private void edition(Family approved) {
    Refusal.unless(
        proposed.edition().compareTo(approved.edition()) > 0,
        "A family cannot go back to edition %s. Add indexes under new ids, in a universe of their own.",
        proposed.edition().code());
    Timetable old = context.facts().timetable();
    for (Timetable timetable :
        List.of(old, new Timetable(proposed, old.overrides(), old.calendars()))) {
      for (ReviewDates review :
          timetable
              .reviewSchedule()
              .orElseThrow()
              .touching(day.minusMonths(4), day.plusMonths(4))) {
        LocalDate last =
            Collections.min(List.of(review.cutOff(), review.period().atDay(1).minusDays(1)));
        Refusal.unless(
            !Timetable.takesPart(proposed.root(), review)
                || !day.isAfter(last)
                || day.isAfter(review.implement()),
            "A review follows one edition from its cut-off to its implementation. For the review of %s to be the first under edition %s, expected a day up to %s; for the next one, a day after %s.",
            review.period(),
            proposed.edition().code(),
            last,
            review.implement());
      }
    }
  }

  /** A review selects at its cut-off and caps at its implementation, by one set of rules. */
  private void rules(IndexId index) {
    Optional<ReviewDates> open =
        reviewsInHand(context.reviews(), index).map(ScheduledReview::dates).findFirst();
    if (open.isPresent()) {
      throw new Refusal(
          "A review of %s is under way on %s, and keeps its rules. For that review to follow the new ones, expected a day up to %s; for the next, a day after %s."
              .formatted(index, day, open.get().cutOff(), open.get().implement()));
    }
  }

  private boolean onlyLimitsChange(IndexId index, Family approved) {
    return Stream.of(approved, proposed)
            .flatMap(family -> family.indexes().stream())
            .filter(one -> one.id().equals(index))
            .map(
                one ->
                    Objects.requireNonNullElse(one.options().rulebook(), Rulebook.DEFAULT).weight())
            .map(
                weight ->
                    new Weighting(
                        weight.by(), weight.tilt(), null, List.of(), null, weight.pricedOn()))
            .distinct()
            .count()
        == 1;
  }

  /** New limits are then the way on, since a review is capped at its implementation. */
  private boolean isStopped(IndexId index) {
    return reviewsInHand(context.reviews(), index)
        .filter(review -> context.doneOn(review.id(), StepName.CUT_OFF).isPresent())
        .flatMap(
            review ->
                FamilyProjection.on(context, context.today())
                    .of(context.proposal(review.id()))
                    .stops()
                    .stream())
        .anyMatch(stop -> stop.subject().equals(index.value()));
  }

  private void newIndex(IndexId id) {
    LocalDate base =
        proposed.indexes().stream()
            .filter(index -> index.id().equals(id))
            .findFirst()
            .orElseThrow()
            .baseDate();
    Refusal.unless(
        !base.isBefore(day),
        "%s has the base date %s, but a running family gets no back history. Expected a base date from %s on.",
        id,
        base,
        day);
  }

  /**
   * Those on an index's schedule that are past their cut-off, and not yet implemented, as the day
   * begins.
   */
  private Stream<ScheduledReview> reviewsInHand(ReviewCalendar reviews, IndexId index) {
    return reviews.touching(day, day).stream()
        .filter(review -> review.dates().cutOff().isBefore(day))
        .filter(
            review ->
                reviews.find(index, review.dates().period()).equals(Optional.of(review.id())));
  }
}
