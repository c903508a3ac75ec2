package org.indexops.activities.decision;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.alert.Alerts;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.db.alert.Alert;
import org.indexops.db.decision.ApprovalStore;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * The approval of one version of something. Whoever amended or submitted it cannot approve it, and
 * a new version starts again as a draft.
 *
 * @param subject a cycle's label
 * @param version the current one
 * @param loaders of the data that it rests on, who cannot approve it either
 */
public record FourEyes(DSLContext sql, String subject, int version, List<String> loaders) {
  public FourEyes(DSLContext sql, String subject, int version) {
    this(sql, subject, version, List.of());
  }

  /** Whether a person had no hand in it. */
  public boolean mayBeJudgedBy(String name) {
    return read().authors().stream().noneMatch(name::equalsIgnoreCase);
  }

  public UnknownSender unknownSender() {
    return new UnknownSender(sql, subject, read().authors());
  }

  /** If it needs two, and has one. */
  public Optional<String> firstApprover() {
    return unknownSender().firstApprover(terms());
  }

  /** Of every version, oldest first. */
  public List<ApprovalStore.Signature> signatures() {
    return new ApprovalStore(sql).of(subject);
  }

  public ApprovalState state() {
    return read().state();
  }

  /** Who must do what. Empty once it is approved. */
  public Optional<String> waitingFor() {
    return read()
        .waitingFor()
        .map(whom -> whom + firstApprover().map(", as a second to %s"::formatted).orElse(""));
  }

  /** Whose move {@link #waitingFor} is. */
  public Awaited awaited() {
    return firstApprover()
        .map(
            first ->
                Awaited.approverOtherThan(
                    Stream.concat(read().authors().stream(), Stream.of(first)).toList()))
        .orElseGet(() -> read().awaited());
  }

  /** Records who made the current version. */
  public void amendedBy(DecisionContext decision) {
    sign(ApprovalStore.Act.AMEND, decision);
  }

  /** {@code seen} is the version that the person looked at, if they said. */
  public String submit(DecisionContext decision, @Nullable Integer seen) {
    requireCurrent(Objects.requireNonNullElse(seen, version));
    Refusal.unless(
        state() == ApprovalState.DRAFT || state() == ApprovalState.REJECTED,
        "Version %s of %s is already %s.",
        version,
        subject,
        state().code());
    sign(ApprovalStore.Act.SUBMIT, decision);
    return "Version %s of %s is submitted. It waits for %s."
        .formatted(version, subject, waitingFor().orElseThrow());
  }

  public String approve(DecisionContext decision, int seen) {
    requireJudgeable(decision, seen);
    unknownSender().requireEnoughApprovers(decision, terms());
    sign(ApprovalStore.Act.APPROVE, decision);
    return unknownSender().noted("Version %s of %s is approved.".formatted(version, subject));
  }

  public String reject(DecisionContext decision, int seen) {
    requireJudgeable(decision, seen);
    sign(ApprovalStore.Act.REJECT, decision);
    alertOfRejection(decision);
    return "Version %s of %s is rejected.".formatted(version, subject);
  }

  /** Any approver may. The version then waits to be approved or rejected again. */
  public String withdraw(DecisionContext decision, int seen) {
    requireCurrent(seen);
    Refusal.unless(
        state() == ApprovalState.APPROVED,
        "Version %s of %s has no approval to withdraw.",
        version,
        subject);
    sign(ApprovalStore.Act.WITHDRAW, decision);
    return "The approval of version %s of %s is withdrawn. It waits for %s."
        .formatted(version, subject, waitingFor().orElseThrow());
  }

  private void requireJudgeable(DecisionContext decision, int seen) {
    requireCurrent(seen);
    Refusal.unless(
        state() == ApprovalState.SUBMITTED,
        "Version %s of %s is not awaiting approval: it is %s.",
        version,
        subject,
        state() == ApprovalState.DRAFT ? "a draft" : state().code());
    Refusal.unless(
        loaders.stream().noneMatch(decision.actor()::equalsIgnoreCase),
        "%s loaded data of %s, so someone else must approve or reject it.",
        decision.actor(),
        subject);
    Refusal.unless(
        mayBeJudgedBy(decision.actor()),
        "%s amended or submitted %s, so someone else must approve or reject it.",
        decision.actor(),
        subject);
  }

  /** A version can be submitted and rejected again, so each rejection has a subject of its own. */
  private void alertOfRejection(DecisionContext decision) {
    String family = decision.instruction().family();
    long count =
        signatures().stream().filter(signed -> signed.act() == ApprovalStore.Act.REJECT).count();
    Alerts.raise(
        sql,
        new Alert(
            family == null ? null : new IndexId(family),
            Alert.Kind.NEEDS_DECISION,
            "%s rejection %s".formatted(subject, count),
            "%s rejected version %s of %s: %s"
                .formatted(decision.actor(), version, subject, decision.reason()),
            decision.now()));
  }

  private void requireCurrent(int seen) {
    Refusal.unless(
        seen == version,
        "%s is at version %s, not %s. Look at the current version first.",
        subject,
        version,
        seen);
  }

  /** Any later signature, such as a rejection, voids a first approval. */
  private String terms() {
    return "version %s, signature %s".formatted(version, signatures().size());
  }

  private Signatures read() {
    return new Signatures(version, signatures(), loaders);
  }

  private void sign(ApprovalStore.Act act, DecisionContext decision) {
    new ApprovalStore(sql)
        .add(
            subject,
            new ApprovalStore.Signature(version, act, decision.actor(), decision.reason()));
  }
}
