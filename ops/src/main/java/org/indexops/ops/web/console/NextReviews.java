package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.decision.Signatures;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.review.LateAmendments;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.review.ReviewState;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.CalendarException;
import org.indexops.calendars.market.Country;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.review.MoveStore;
import org.indexops.db.review.PostponementStore;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.ReviewViews;
import org.jspecify.annotations.Nullable;

/** Where each of a family's schedules stands. It reads the store once for all of them. */
record NextReviews(FamilyView context, Map<Step.Key, Step> done, boolean insider) {
  /** Every schedule has a review in each year. */
  private static final int MONTHS_AHEAD = 13;

  /**
   * A schedule's first review that is not wholly implemented.
   *
   * @param index the root, or a derived index that has reviews of its own
   * @param state a review's, or late
   * @param note what the state does not say
   * @param amended set while an amendment of the announced review awaits approval
   */
  record Next(
      IndexId index,
      String label,
      String state,
      String dates,
      String note,
      @Nullable LateAmendments amended) {}

  /** The root's first, and then the soonest. */
  List<Next> all() {
    Map<ReviewId, Integer> versions = context.stores().proposals().versions(context.id());
    Map<ReviewId, List<Country>> waiting = waitingMarkets();
    Map<IndexId, ReviewId> first = new LinkedHashMap<>();
    Stream.concat(new TreeMap<>(versions).keySet().stream(), ahead())
        .filter(review -> !isDone(review, StepName.IMPLEMENT) || waiting.containsKey(review))
        .forEach(review -> first.putIfAbsent(review.indexIn(context.id()), review));
    Map<String, List<ApprovalStore.Signature>> signatures =
        new ApprovalStore(context.sql()).of(first.values().stream().map(context::label).toList());
    Set<MoveStore.Waiver> waivers = context.stores().moves().waivers(context.id());
    return first.values().stream()
        .sorted(
            Comparator.comparing((ReviewId review) -> !review.isFamilyWide())
                .thenComparing(review -> context.reviewDates(review).implement()))
        .map(
            review ->
                next(
                    new ReviewRecord(context, review),
                    new Signatures(
                        versions.getOrDefault(review, 0),
                        signatures.getOrDefault(context.label(review), List.of())),
                    waiting.getOrDefault(review, List.of()),
                    waivers.contains(
                        new MoveStore.Waiver(review, context.reviewDates(review).implement()))))
        .toList();
  }

  /** The markets whose part of a review was postponed, and is still to be implemented. */
  Map<ReviewId, List<Country>> waitingMarkets() {
    return context.stores().postponements().of(context.id()).stream()
        .filter(part -> !done.containsKey(part.step(StepName.IMPLEMENT)))
        .collect(
            Collectors.groupingBy(
                PostponementStore.Postponed::review,
                TreeMap::new,
                Collectors.mapping(PostponementStore.Postponed::country, Collectors.toList())));
  }

  private Next next(ReviewRecord review, Signatures signed, List<Country> waiting, boolean waived) {
    Set<StepName> taken =
        Stream.of(StepName.values())
            .filter(step -> isDone(review.id(), step))
            .collect(Collectors.toSet());
    ReviewState real = ReviewState.of(taken, signed::state, !waiting.isEmpty());
    ReviewState state = insider ? real : real.forClients();
    ReviewDates dates = review.dates();
    boolean late = ReviewViews.isLate(review, state);
    List<String> notes = new ArrayList<>();
    if (late) {
      notes.add(Words.of(state.code()));
    }
    if (waived && insider) {
      notes.add("Notice waived");
    }
    LateAmendments amended =
        insider && state == ReviewState.ANNOUNCED && review.id().isFamilyWide()
            ? LateAmendments.awaitingApproval(review).filter(LateAmendments::isOpen).orElse(null)
            : null;
    if (amended != null) {
      notes.add("Amendment pending");
    }
    String when =
        !waiting.isEmpty()
            ? "Waits for "
                + waiting.stream().map(Country::englishName).collect(Collectors.joining(", "))
            : taken.contains(StepName.ANNOUNCE)
                ? "Implement " + dates.implement()
                : taken.contains(StepName.CUT_OFF) || !insider
                    ? "Announce %s, implement %s".formatted(dates.announce(), dates.implement())
                    : "Cut-off %s, announce %s".formatted(dates.cutOff(), dates.announce());
    return new Next(
        review.index(),
        review.label(),
        late ? ReviewViews.LATE : state.code(),
        when,
        String.join(" · ", notes),
        amended);
  }

  /** As far as the calendars reach. */
  private Stream<ReviewId> ahead() {
    LocalDate from = context.lastClosed();
    for (int months = MONTHS_AHEAD; months > 0; months--) {
      try {
        return context.reviews().touching(from, from.plusMonths(months)).stream()
            .sorted(Comparator.comparing(review -> review.dates().implement()))
            .map(ScheduledReview::id);
      } catch (CalendarException endsBeforeThen) {
        // Look less far.
      }
    }
    return Stream.empty();
  }

  private boolean isDone(ReviewId review, StepName step) {
    return done.containsKey(Step.Key.of(review, step));
  }
}
