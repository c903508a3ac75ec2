package org.indexops.activities.decision;

import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.Refusal;
import org.indexops.db.decision.FirstApprovalStore;
import org.indexops.db.input.LoadedFile;
import org.indexops.db.schedule.ConfigurationStore;
import org.indexops.db.schedule.ServedConfiguration;
import org.jooq.DSLContext;

/**
 * Nobody knows who put a file in the inbox, so its approver may be its sender. An installation can
 * ask for two approvers, of whom at least one is then somebody else.
 *
 * @param subject what is to be approved
 * @param loaders who loaded its files
 */
public record UnknownSender(DSLContext sql, String subject, List<String> loaders) {
  /**
   * Ends a decision that has been recorded as the first of two. Nothing else of it is carried out.
   */
  public static final class AwaitsSecondApprover extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AwaitsSecondApprover(String message) {
      super(message, null, false, false);
    }
  }

  /** What an approver should know. Empty if every sender is known. */
  public Optional<String> note() {
    return !applies()
        ? Optional.empty()
        : Optional.of(
            "A file came through the inbox, so nobody can tell who sent it. "
                + (needsTwo()
                    ? "Two approvers must agree."
                    : "Whoever sent it should leave the decision to someone else."));
  }

  /** The approver who waits for a second. */
  public Optional<String> firstApprover(String terms) {
    return needsTwo() ? new FirstApprovalStore(sql).of(subject, terms) : Optional.empty();
  }

  /**
   * Returns only if this approval is enough. Call it before anything of the decision is stored.
   *
   * @param terms on which the two must agree
   */
  public void requireEnoughApprovers(DecisionContext decision, String terms) {
    if (!needsTwo()) {
      return;
    }
    Optional<String> first = firstApprover(terms);
    if (first.isEmpty()) {
      new FirstApprovalStore(sql).add(subject, terms, decision.actor());
      throw new AwaitsSecondApprover(
          "This is the first of two approvals of %s. Nothing changes until another approver decides the same. %s"
              .formatted(subject, note().orElseThrow()));
    }
    Refusal.unless(
        !first.get().equalsIgnoreCase(decision.actor()),
        "%s gave the first approval of %s, so someone else must give the second.",
        decision.actor(),
        subject);
  }

  /** An approval's outcome, as the audit trail keeps it. */
  public String noted(String outcome) {
    return applies()
        ? outcome + " A file came through the inbox, so its sender is not known."
        : outcome;
  }

  private boolean applies() {
    return loaders.contains(LoadedFile.INBOX);
  }

  /** Whether a file came through the inbox, and the installation then asks for two people. */
  public boolean needsTwo() {
    return applies()
        && new ConfigurationStore(sql)
            .latest()
            .filter(ServedConfiguration::inboxNeedsTwoApprovers)
            .isPresent();
  }
}
