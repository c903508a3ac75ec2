package org.indexops.calculation.methodology;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;

/** The rules of one kind of index, through its whole life. Implementations hold no state. */
public interface Methodology {
  /** Places the first holdings, at the base date's close. */
  void construct(IndexDay index);

  /** Brings its shares through the ex-dates of a close. A derived index follows its parent's. */
  default void applyExDates(IndexDay index, List<ExDate> exDates) {
    if (index.definition().parent() == null) {
      exDates.forEach(exDate -> exDate.scaleShares(index.book(), Cause.EVENT));
    }
  }

  /**
   * Makes the changes that do not wait for a review, at every close.
   *
   * @param open the reviews that are past their cut-off and not yet implemented
   */
  void maintain(IndexDay index, List<Proposal> open);

  /** Selects at a cut-off's close, on nothing dated later. Changes no holding. */
  List<Decision> propose(IndexDay index, ReviewDates review, List<Decision> parents);

  /** Applies operators' amendments, oldest first, to what {@link #propose} decided. */
  default List<Decision> amend(
      IndexDay index, ReviewDates review, List<Decision> decisions, List<Amendment> amendments) {
    return Amendment.applyOwn(amendments, decisions, index, review);
  }

  /** Whether a parent's member that takes this code is added at a review, and not at once. */
  default boolean addsAtReview(Facts facts, Gics code, LocalDate day) {
    return false;
  }

  /**
   * What a root leaves to an operator's judgement, at a cut-off's close, given the decisions as
   * amended.
   */
  default List<SuggestedDeletion> suggest(IndexDay index, Proposal proposal) {
    return List.of();
  }

  /** Carries out the decisions that are due at this close. */
  void implement(IndexDay index, Implementation review);

  /** The months of closes and volumes that a root reads when it is built, and at each cut-off. */
  default int monthsOfTrading() {
    return 0;
  }

  /**
   * Reports {@link org.indexops.calculation.index.MethodologyId.Trait#ADJUSTS_PREVIOUS_CLOSE},
   * which is what the calculation reads.
   */
  default boolean adjustsPreviousClose() {
    return false;
  }

  /** Acts on a month end's GICS changes. */
  default void reclassify(IndexDay index, List<Reclassification> changes) {
    followParent(index);
  }

  /** Keeps up with a step of the parent's in which this index has no part. */
  default void followParent(IndexDay index) {}

  /**
   * Whether a closed market's review changes wait for it to reopen. A root decides for its family.
   */
  default boolean waitsForClosedMarkets() {
    return true;
  }

  /** The securities whose close at a review's cut-off is needed again to implement it. */
  default Set<SecurityId> retestedAtCutOff(Facts facts, ReviewDates review) {
    return Set.of();
  }

  /**
   * The day before its base date as of which an index chooses its first members, if there is one.
   */
  default Optional<LocalDate> earlierFirstSelection(Facts facts, IndexDefinition index) {
    return Optional.empty();
  }

  /** The closes and volumes from which it calculates fields: see {@link TradingNeeds#history}. */
  default List<Trading.Window> historyRead(
      Facts facts, IndexDefinition index, LocalDate from, LocalDate to) {
    return List.of();
  }

  /** Why a derived index holds a member of its parent, or does not, after a day's close. */
  default String explainSelection(
      Facts facts, IndexDefinition index, SecurityId security, LocalDate day, boolean held) {
    return "It is in %s.".formatted(index.parent());
  }
}
