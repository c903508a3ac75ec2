package org.indexops.activities.review;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.indexops.activities.decision.Signatures;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.input.BatchLoaders;
import org.indexops.db.review.MoveStore;

/**
 * Why a family's live reviews may not be announced yet. It reads the store once for all of them,
 * since every plan asks about every review.
 */
final class AnnouncementWaits {
  /** Who must do what, in words and as a party. */
  record Wait(String whom, Awaited awaited) {}

  private final FamilyView context;
  private final Set<MoveStore.Waiver> waivers;

  /** The versions of those that are selected and not announced. */
  private final Map<ReviewId, Integer> open;

  /** The first of those on each schedule. */
  private final Map<IndexId, ReviewId> first = new HashMap<>();

  private final Map<String, List<ApprovalStore.Signature>> signatures;
  private final Map<String, List<String>> loaders;

  AnnouncementWaits(FamilyView context, Map<Step.Key, Step> done) {
    this.context = context;
    waivers = context.stores().moves().waivers(context.id());
    open = new TreeMap<>(context.stores().proposals().versions(context.id()));
    open.keySet().removeIf(review -> done.containsKey(Step.Key.of(review, StepName.ANNOUNCE)));
    open.keySet().forEach(review -> first.putIfAbsent(review.indexIn(context.id()), review));
    signatures =
        open.isEmpty()
            ? Map.of()
            : new ApprovalStore(context.sql())
                .of(open.keySet().stream().map(context::label).toList());
    List<String> changed =
        open.entrySet().stream()
            .filter(review -> review.getValue() > 1)
            .map(review -> context.label(review.getKey()))
            .toList();
    loaders = changed.isEmpty() ? Map.of() : new BatchLoaders(context.sql()).ofLateInputs(changed);
  }

  /** The announcement with its deadline, and with what it waits for. */
  Task of(Task announcement) {
    ReviewId review = announcement.step().review();
    ReviewDates dates = context.reviewDates(review);
    Task due =
        announcement.by(
            isWaived(review, dates)
                ? context.times().close().on(dates.implement())
                : endOfNotice(review));
    return of(review, dates).map(wait -> due.waitingFor(wait.whom(), wait.awaited())).orElse(due);
  }

  Optional<Wait> of(ReviewId review, ReviewDates dates) {
    Instant now = context.horizon().now();
    if (!now.isBefore(context.times().close().on(dates.implement()))) {
      return Optional.of(
          new Wait(
              "an approver to move it, since its implementation day has passed", Awaited.APPROVER));
    }
    Integer version = open.get(review);

    Optional<Wait> approval =
        Optional.ofNullable(version)
            .map(
                number ->
                    new Signatures(
                        number,
                        signatures.getOrDefault(context.label(review), List.of()),
                        loaders.getOrDefault(context.label(review), List.of())))
            .flatMap(signed -> signed.waitingFor().map(whom -> new Wait(whom, signed.awaited())));
    // Once a later review had gone ahead, the earlier one could never be moved, and its changes
    // would be lost.
    ReviewId earliest = first.getOrDefault(review.indexIn(context.id()), review);
    if (version != null && !earliest.equals(review)) {
      return Optional.of(behind(earliest, approval));
    }
    if (now.isBefore(endOfNotice(review)) || isWaived(review, dates)) {
      return approval;
    }
    // Even its author may move it, and any operator can still submit it.
    return Optional.of(
        new Wait(
            "an approver to move it or waive the notice period, which it has missed"
                + approval.map(also -> ", and for " + also.whom()).orElse(""),
            approval.map(Wait::awaited).filter(Awaited.OPERATOR::equals).orElse(Awaited.APPROVER)));
  }

  private Wait behind(ReviewId earlier, Optional<Wait> approval) {
    Optional<Wait> its = of(earlier, context.reviewDates(earlier));
    return new Wait(
        "%sthe announcement of the review of %s%s"
            .formatted(
                approval.map(own -> own.whom() + ", and for ").orElse(""),
                earlier.period(),
                its.map(wait -> ", which waits for " + wait.whom()).orElse("")),
        its.or(() -> approval).map(Wait::awaited).orElse(Awaited.ANOTHER_STEP));
  }

  private Instant endOfNotice(ReviewId review) {
    return context.announcementTime().endOf(context.reviews().lastDayToAnnounce(review));
  }

  private boolean isWaived(ReviewId review, ReviewDates dates) {
    return waivers.contains(new MoveStore.Waiver(review, dates.implement()));
  }
}
