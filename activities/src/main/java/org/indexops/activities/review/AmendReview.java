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
      @Arg("The FIF, for set_fif.") @Nullable BigDecimal fif) {}

  static final DecisionType<Request> VERB =
      new DecisionType<>(
          "review amend",
          "Keeps, drops or adds a security, or sets its FIF. Clients see the reason. Any approval is void.",
          DecisionType.Role.OPERATOR,
          CycleKind.REVIEW,
          Request.class,
          AmendReview::amend);

  private AmendReview() {}

  private static String amend(DecisionContext deciding, Request request) {
    FamilyContext context = deciding.context();
    ReviewRecord review = ReviewRecord.open(context, request.index(), request.period());
    Proposal before = review.proposal();
    check(request, context.facts(), before);
    Fif fif = request.fif() == null ? null : new Fif(request.fif());
    context
        .stores()
        .amendments()
        .add(
            context.id(),
            review.id(),
            new Amendment(
                request.index(), request.security(), request.action(), fif, deciding.reason()),
            deciding.actor());
    Proposal after = review.reselect();
    Refusal.unless(after.differsFrom(before), "That would change nothing in %s.", review.label());
    FamilyProjection projections = ReviewPreview.projections(review);
    Map<IndexId, Holding> will = outcome(projections, after, request.security());
    requireEffect(request, before, outcome(projections, before, request.security()), will);
    int version = context.addVersion(after);
    review.approval().amendedBy(deciding);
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
