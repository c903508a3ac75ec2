package org.indexops.activities.review;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.gimi.AmendmentWindow;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.alert.Alert;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.evidence.Provenance;
import org.indexops.db.review.LateAmendmentStore;
import org.jspecify.annotations.Nullable;

/**
 * The amendments of an announced review. The announced version stands until a second person
 * approves the next, which is selected on the very inputs that the announced one had.
 */
public record LateAmendments(ReviewRecord review) {

  /**
   * Empty unless the review is announced, still to be implemented, and of an edition that allows
   * them.
   */
  public static Optional<LateAmendments> of(ReviewRecord review) {
    FamilyView context = review.context();
    return review.id().isFamilyWide()
            && context
                .facts()
                .timetable()
                .editionOf(review.period())
                .procedure()
                .amendsAfterAnnouncement()
            && review.announced().isPresent()
            && context.doneOn(review.id(), StepName.IMPLEMENT).isEmpty()
        ? Optional.of(new LateAmendments(review))
        : Optional.empty();
  }

  /** As {@link #of}, and only while some amendment awaits approval. */
  public static Optional<LateAmendments> awaitingApproval(ReviewRecord review) {
    return of(review).filter(late -> !late.pending().isEmpty());
  }

  /** Of the latest version, which need not be the one that stands. */
  public FourEyes approval() {
    int version =
        store().all().stream()
            .mapToInt(LateAmendmentStore.Proposed::version)
            .reduce(review.version(), Math::max);
    return new FourEyes(review.context().sql(), review.label(), version);
  }

  /** Whether any kind of amendment can still be made today. */
  public boolean isOpen() {
    return Stream.of(Amendment.Action.values())
        .anyMatch(action -> !review.context().today().isAfter(lastDay(action)));
  }

  /** Who must do what, by when, and the amendments that it is about. */
  public String waitingFor() {
    List<Amendment> pending = pendingAmendments();
    LocalDate last =
        pending.stream()
            .map(amendment -> lastDay(amendment.action()))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    return "%s, which amends the announced review (%s)"
        .formatted(
            review.context().today().isAfter(last)
                ? "nobody: the time for version %s ran out on %s"
                    .formatted(approval().version(), last)
                : "%s by %s".formatted(approval().waitingFor().orElseThrow(), last),
            pending.stream().map(LateAmendments::describe).collect(Collectors.joining("; ")));
  }

  /** With all that awaits approval. */
  Proposal select() {
    FamilyView context = review.context();
    ReviewDates dates = review.proposal().dates();
    FamilyView then = context.asOf(batch()).on(dates.cutOff());
    List<Amendment> amendments =
        new ArrayList<>(context.stores().amendments().of(context.id(), review.id()));
    amendments.addAll(pendingAmendments());
    return then.review(context.stores().snapshots().after(then.facts().family(), dates.cutOff()))
        .propose(new ScheduledReview(null, dates), amendments);
  }

  void propose(Amendment amendment, DecisionContext decision) {
    requireInTime(amendment, "");
    int version = approval().version() + 1;
    store().add(new LateAmendmentStore.Proposed(version, amendment, decision.actor()));
    approval().amendedBy(decision);
  }

  String submit(DecisionContext decision, @Nullable Integer seen) {
    requirePending();
    pendingAmendments().forEach(amendment -> requireInTime(amendment, ""));
    String submitted = approval().submit(decision, seen);
    decision
        .context()
        .alert(
            Alert.Kind.NEEDS_DECISION,
            review.label() + " version " + approval().version(),
            "%s waits for %s.".formatted(review.label(), waitingFor()));
    return submitted;
  }

  String approve(DecisionContext decision, int seen) {
    requirePending();
    FamilyContext context = decision.context();
    List<LateAmendmentStore.Proposed> pending = pending();
    pending.forEach(proposed -> requireInTime(proposed.amendment(), " Reject this version."));
    String approved = approval().approve(decision, seen);
    Proposal amended = select();
    ReviewPreview.projections(review)
        .of(amended)
        .obstacle()
        .ifPresent(
            why -> {
              throw new Refusal(why);
            });
    Map<SecurityId, String> reasons = new HashMap<>();
    for (LateAmendmentStore.Proposed proposed : pending) {
      context
          .stores()
          .amendments()
          .add(context.id(), review.id(), proposed.amendment(), proposed.actor());
      reasons.put(proposed.amendment().security(), proposed.amendment().reason());
    }
    // What other news has changed goes out first, under its own reasons.
    new AmendmentNotices(decision.announcer(), context).beforeClose(context.today());
    context.stores().proposals().add(context.id(), amended, batch(), seen);
    new AmendmentNotices(decision.announcer(), context, reasons).beforeClose(context.today());
    ReviewPack.store(decision, review);
    return approved + " Clients have been told what it changes.";
  }

  String reject(DecisionContext decision, int seen) {
    requirePending();
    return "%s Its amendments are discarded, and version %s stands."
        .formatted(approval().reject(decision, seen), review.version());
  }

  /** Neither approved nor rejected. */
  private List<LateAmendmentStore.Proposed> pending() {
    int settled =
        review.approval().signatures().stream()
            .filter(signature -> signature.act() == ApprovalStore.Act.REJECT)
            .mapToInt(ApprovalStore.Signature::version)
            .reduce(review.version(), Math::max);
    return store().all().stream().filter(proposed -> proposed.version() > settled).toList();
  }

  private List<Amendment> pendingAmendments() {
    return pending().stream().map(LateAmendmentStore.Proposed::amendment).toList();
  }

  private void requirePending() {
    Refusal.unless(
        !pending().isEmpty(),
        "%s is announced, and no amendment of it awaits approval.",
        review.label());
  }

  private void requireInTime(Amendment amendment, String advice) {
    LocalDate last = lastDay(amendment.action());
    Refusal.unless(
        !review.context().today().isAfter(last),
        "%s is implemented on %s, so the last day for %s was %s.%s",
        review.label(),
        review.dates().implement(),
        amendment.action().code(),
        last,
        advice);
  }

  private LocalDate lastDay(Amendment.Action action) {
    return AmendmentWindow.lastDay(
        action, review.dates(), review.context().facts().limits(review.dates().cutOff()));
  }

  private long batch() {
    return new Provenance(review.context().sql(), review.context().id())
        .byProposal(review.id())
        .batch();
  }

  private LateAmendmentStore store() {
    return new LateAmendmentStore(review.context().sql(), review.context().id(), review.period());
  }

  private static String describe(Amendment amendment) {
    String to =
        amendment.fif() != null
            ? " to " + amendment.fif()
            : amendment.shares() != null
                ? " to "
                    + BigDecimal.valueOf(amendment.shares()).stripTrailingZeros().toPlainString()
                : "";
    return "%s %s in %s%s: %s"
        .formatted(
            amendment.action().code(),
            amendment.security(),
            amendment.index(),
            to,
            amendment.reason());
  }
}
