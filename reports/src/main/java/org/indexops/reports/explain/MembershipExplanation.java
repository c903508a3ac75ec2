package org.indexops.reports.explain;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Workings;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.evidence.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * Why a security is in or out of an index after a day's close.
 *
 * @param held null if it is out
 * @param lastMove its last addition or deletion; null if it stands as it did on the base date
 * @param first how an index defined by rules decided on it at its start; null after a review
 * @param review the last one announced by then; null if there is none
 * @param parent the same question, of the index that this one derives from
 */
public record MembershipExplanation(
    String index,
    String security,
    String name,
    LocalDate date,
    LocalDate baseDate,
    @Nullable Held held,
    @Nullable Move lastMove,
    @Nullable Ruling first,
    @Nullable Reviewed review,
    List<Evidence> inputs,
    @Nullable MembershipExplanation parent) {
  /** Its terms and weight. */
  public record Held(double shares, BigDecimal fif, double cappingFactor, double weight) {}

  /** An addition or a deletion, as of a close. */
  public record Move(Change.Kind kind, LocalDate effective, Cause cause, Reason reason) {}

  /**
   * A verdict, with the rule, figure and threshold that decided it.
   *
   * @param workings given by an index defined by rules
   * @param weightedOn the close at whose prices their weights hold; null if they have none
   */
  public record Ruling(
      Decision.Verdict verdict,
      Reason reason,
      @Nullable Workings workings,
      @Nullable LocalDate weightedOn) {}

  /**
   * What one review made of it.
   *
   * @param ruling null if it was no candidate
   * @param withoutOverrides what the rules alone gave, if an operator amended that
   */
  public record Reviewed(
      YearMonth period,
      LocalDate cutOff,
      LocalDate implement,
      @Nullable Ruling ruling,
      @Nullable Ruling withoutOverrides,
      List<Provenance.Overridden> overrides,
      List<ApprovalStore.Signature> signatures) {}
}
