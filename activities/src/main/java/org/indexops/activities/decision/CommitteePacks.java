package org.indexops.activities.decision;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.db.decision.PackStore;
import org.indexops.templates.CommitteePack;
import org.jspecify.annotations.Nullable;

/** Stores a pack with its approval, and finds it again. */
public final class CommitteePacks {
  private CommitteePacks() {}

  /**
   * Call it once the approval is signed, so that the pack shows it. Its hash goes into the
   * decision's audit entry.
   */
  public static void store(DecisionContext decision, String subject, CommitteePack pack) {
    new PackStore(decision.sql())
        .add(
            decision.instruction().id(),
            subject,
            pack.version(),
            pack.html(decision.announcer().providerName()));
  }

  /**
   * The pack that a version was approved on, or a draft of the current version if no approval of it
   * stands.
   *
   * @param version null for the current one
   */
  public static byte[] find(
      FourEyes approval,
      @Nullable Integer version,
      String provider,
      Supplier<CommitteePack> draft) {
    PackStore store = new PackStore(approval.sql());
    int wanted = Objects.requireNonNullElse(version, approval.version());
    Optional<byte[]> stored =
        store
            .ofVersion(approval.subject(), wanted)
            .filter(pack -> version != null || approval.state() == ApprovalState.APPROVED)
            .flatMap(pack -> store.document(pack.sha256()));
    Refusal.unless(
        stored.isPresent() || wanted == approval.version(),
        "Version %s of %s has no committee pack. Only an approved version and the current one, %s, have one.",
        wanted,
        approval.subject(),
        approval.version());
    return stored.orElseGet(() -> draft.get().html(provider).getBytes(StandardCharsets.UTF_8));
  }
}
