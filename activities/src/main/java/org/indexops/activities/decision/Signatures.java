package org.indexops.activities.decision;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.db.decision.ApprovalStore;

/**
 * Where the approval of one version stands.
 *
 * @param all of every version, oldest first
 * @param loaders of the data that it rests on
 */
public record Signatures(int version, List<ApprovalStore.Signature> all, List<String> loaders) {
  public Signatures(int version, List<ApprovalStore.Signature> all) {
    this(version, all, List.of());
  }

  public ApprovalState state() {
    return last()
        .map(
            signature ->
                switch (signature.act()) {
                  case AMEND -> ApprovalState.DRAFT;
                  case SUBMIT, WITHDRAW -> ApprovalState.SUBMITTED;
                  case APPROVE -> ApprovalState.APPROVED;
                  case REJECT -> ApprovalState.REJECTED;
                })
        .orElse(ApprovalState.DRAFT);
  }

  /** Who must do what. Empty once it is approved. */
  public Optional<String> waitingFor() {
    return Optional.ofNullable(
        switch (state()) {
          case DRAFT -> "an operator to submit version " + version;
          case SUBMITTED ->
              "an approver other than %s to approve version %s"
                  .formatted(String.join(" or ", authors()), version);
          case REJECTED ->
              "an operator to amend or resubmit version %s, which %s rejected (\"%s\")"
                  .formatted(version, last().orElseThrow().actor(), last().orElseThrow().reason());
          case APPROVED -> null;
        });
  }

  /** Whose move {@link #waitingFor} is. */
  public Awaited awaited() {
    return state() == ApprovalState.SUBMITTED
        ? Awaited.approverOtherThan(authors())
        : Awaited.OPERATOR;
  }

  /** An amendment carries into every later version; a submission does not. */
  List<String> authors() {
    Stream<String> signed =
        all.stream()
            .filter(
                signature ->
                    signature.act() == ApprovalStore.Act.AMEND
                        || (signature.act() == ApprovalStore.Act.SUBMIT
                            && signature.version() == version))
            .map(ApprovalStore.Signature::actor);
    return Stream.concat(signed, loaders.stream()).distinct().toList();
  }

  private Optional<ApprovalStore.Signature> last() {
    return all.stream()
        .filter(signature -> signature.version() == version)
        .reduce((earlier, later) -> later);
  }
}
