package org.indexops.intake.load;

import java.util.List;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.Sourced;
import org.indexops.intake.check.InputSnapshot;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * What a load has to store: the rows that are new or differ, less those that it passes over.
 *
 * @param newEvents those among the changes that say what no row has said before
 * @param isBatch false if there is nothing to record
 */
record PendingBatch(
    FolderContents contents,
    InputSnapshot before,
    Inputs changes,
    List<Sourced<EventRow>> newEvents,
    PrivateLoad privateLoad,
    boolean isBatch) {

  /** A decision is always the latest word, so none of its rows is passed over. */
  static PendingBatch of(
      DSLContext sql,
      LoadHistory history,
      FolderContents contents,
      long batch,
      RepeatedRows.@Nullable Occasion occasion) {
    InputSnapshot before = InputSnapshot.read(sql, batch - 1);
    PrivateLoad privateLoad = PrivateLoad.of(sql, contents.rows(), before);
    Inputs changes = privateLoad.loaded().without(privateLoad.known());
    RepeatedRows repeated = new RepeatedRows(sql, history, contents);
    if (occasion != null) {
      repeated.sift(changes, privateLoad.known(), occasion);
    }
    if (occasion != null && occasion.unchanged() && occasion.route() != LoadRoute.BACKFILL) {
      privateLoad.warnOfLaterReceipts(
          history.otherThan(occasion.files()), history, contents.faults());
    }
    return new PendingBatch(
        contents,
        before,
        ReplacedWeights.addTo(
            changes.where(repeated::keeps),
            contents.rows(),
            before.data().weights(),
            repeated::keeps),
        changes.events().stream().filter(row -> !repeated.isRepeat(row)).toList(),
        privateLoad,
        occasion == null || !occasion.unchanged() || repeated.restores());
  }

  /**
   * Counts the rows stored, which leave out those held back. The batch and its files must be stored
   * first.
   */
  long store(DSLContext sql, long batch, Inputs held) {
    Inputs routine = held.size() == 0 ? changes : changes.without(held);
    new ReferenceStore(sql).add(routine);
    return routine.size() + contents.staging().store(batch);
  }
}
