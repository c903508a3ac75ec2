package org.indexops.activities.review;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.CycleKind;
import org.jspecify.annotations.Nullable;

/** Overrides one of a proposal's decisions. The reason is published with the change. */
public final class AmendReview {
  /** The arguments of {@code review amend}. */
  public record Request(
      @Arg("The index to amend.") IndexId index,
      @Arg(ApproveReview.PERIOD) YearMonth period,
      @Arg("The security's id.") SecurityId security,
      @Arg("What to do with it.") Amendment.Action action,
      @Arg("The FIF, for set_fif.") @Nullable BigDecimal fif,
      @Arg("The number of shares at the cut-off, for set_shares.") @Nullable BigDecimal shares) {}

  static final DecisionType<Request> VERB =
      new DecisionType<>(
          "review amend",
          "Keeps, drops or adds a security, or sets its FIF or shares. Clients see the reason. Any approval is void.",
          DecisionType.Role.OPERATOR,
          CycleKind.REVIEW,
          Request.class,
          AmendReview::amend);

  private AmendReview() {}

  private static String amend(DecisionContext deciding, Request request) {
    FamilyContext context = deciding.context();
    Optional<LateAmendments> late =
        LateAmendments.of(ReviewRecord.named(context, request.index(), request.period()));
    ReviewRecord review =
        late.map(LateAmendments::review)
            .orElseGet(() -> ReviewRecord.open(context, request.index(), request.period()));
    Proposal before = late.map(LateAmendments::select).orElseGet(review::proposal);
    check(request, context.facts(), before);
    Amendment amendment =
        new Amendment(
            request.index(),
            request.security(),
            request.action(),
            request.fif() == null ? null : new Fif(request.fif()),
            deciding.reason(),
            request.shares() == null ? null : request.shares().doubleValue());
    late.ifPresentOrElse(
        announced -> announced.propose(amendment, deciding),
        () ->
            context
                .stores()
                .amendments()
                .add(context.id(), review.id(), amendment, deciding.actor()));
    Proposal after = late.map(LateAmendments::select).orElseGet(review::reselect);
    Refusal.unless(after.differsFrom(before), "That would change nothing in %s.", review.label());
    FamilyProjection projections = ReviewPreview.projections(review);
    Map<IndexId, Holding> will = outcome(projections, after, request.security());
    requireEffect(request, before, outcome(projections, before, request.security()), will);
    if (late.isEmpty()) {
      context.addVersion(after);
      review.approval().amendedBy(deciding);
    }
    int version = late.map(LateAmendments::approval).orElseGet(review::approval).version();
    String indexes = will.keySet().stream().map(IndexId::value).collect(Collectors.joining(", "));
    return "%s is now at version %s, which must be submitted and approved. After it, %s is in %s."
        .formatted(
            review.label(),
            version,
            request.security(),
            indexes.isEmpty() ? "no index of the family" : indexes);
  }

  private static void check(Request request, Facts facts, Proposal proposal) {
    Refusal.unless(
        proposal.covers(request.index()),
        "%s takes no part of its own in this review.",
        request.index());
    Refusal.unless(
        facts.securities().ids().contains(request.security()),
        "There is no security %s.",
        request.security());
    Refusal.unless(
        facts.family().indexes().stream()
            .noneMatch(
                index ->
                    index.id().equals(request.index())
                        && index.methodology().has(MethodologyId.Trait.SELECTS_BY_SCOPE_ALONE)),
        "%s holds whatever its parent holds in its scope. Amend the parent.",
        request.index());
    Refusal.unless(
        facts.family().indexes().stream()
            .noneMatch(
                index -> index.id().equals(request.index()) && index.options().overlay() != null),
        "%s is an overlay, and has no members. Amend the index that has them.",
        request.index());
    checkShares(request, facts);
    BigDecimal fif = request.fif();
    Refusal.unless(
        (fif != null) == (request.action() == Amendment.Action.SET_FIF),
        "Give a FIF with set_fif, and only with it.");
    if (fif != null) {
      Refusal.unless(
          fif.signum() > 0 && fif.compareTo(BigDecimal.ONE) <= 0,
          "Expected a FIF above 0 and at most 1, not %s.",
          fif);
      Refusal.unless(
          facts.family().indexes().stream()
              .anyMatch(index -> index.id().equals(request.index()) && index.parent() == null),
          "%s takes its parent's FIFs. Amend the parent.",
          request.index());
    }
  }

  private static void checkShares(Request request, Facts facts) {
    BigDecimal shares = request.shares();
    Refusal.unless(
        (shares != null) == (request.action() == Amendment.Action.SET_SHARES),
        "Give shares with set_shares, and only with it.");
    if (shares != null) {
      Refusal.unless(
          shares.compareTo(BigDecimal.ONE) >= 0 && Double.isFinite(shares.doubleValue()),
          "Expected at least one share, not %s.",
          shares);
      Refusal.unless(
          facts.family().edition().procedure().amendsAfterAnnouncement(),
          "%s takes its shares from securities alone. Load a corrected row, dated by the cut-off.",
          request.index());
      Refusal.unless(
          facts.family().indexes().stream()
              .anyMatch(index -> index.id().equals(request.index()) && index.parent() == null),
          "%s takes its parent's shares. Amend the parent.",
          request.index());
    }
  }

  /**
   * Tries the amended proposal, so that an amendment is never approved and then silently passed
   * over.
   */
  private static void requireEffect(
      Request request, Proposal before, Map<IndexId, Holding> held, Map<IndexId, Holding> amended) {
    Optional<Holding> was = Optional.ofNullable(held.get(request.index()));
    Optional<Holding> will = Optional.ofNullable(amended.get(request.index()));
    SecurityId security = request.security();
    switch (request.action()) {
      case KEEP, ADD -> {
        Refusal.unless(was.isEmpty(), "%s will be in %s already.", security, request.index());
        Refusal.unless(
            will.isPresent(),
            "%s cannot hold %s. It needs a row and a price, must not be deleted or taken over by that close, and in a derived index must then be eligible and in the parent.",
            request.index(),
            security);
      }
      case DROP ->
          Refusal.unless(
              was.isPresent()
                  || before.of(request.index(), Decision.Verdict.ADD).stream()
                      .anyMatch(decision -> decision.security().equals(security)),
              "%s will not be in %s anyway.",
              security,
              request.index());
      case SET_FIF ->
          Refusal.unless(
              will.filter(kept -> kept.terms().fif().equals(new Fif(requireNonNull(request.fif()))))
                  .isPresent(),
              "That FIF would not apply: %s will not be in %s, had no row at the cut-off, or has had its free float changed by an event since.",
              security,
              request.index());
      case SET_SHARES ->
          Refusal.unless(
              will.isPresent() && !will.equals(was),
              "Those shares would change nothing: %s will not be in %s, or has them already.",
              security,
              request.index());
      case UNDO -> {}
    }
  }

  /** The indexes that will hold a security, in order. */
  private static Map<IndexId, Holding> outcome(
      FamilyProjection projections, Proposal proposal, SecurityId security) {
    Map<IndexId, Holding> held = new TreeMap<>();
    projections
        .of(proposal)
        .pricedHoldings()
        .forEach(
            (index, holdings) ->
                Optional.ofNullable(holdings.bySecurity().get(security))
                    .ifPresent(holding -> held.put(index, holding)));
    return held;
  }
}
