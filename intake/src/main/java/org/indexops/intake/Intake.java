package org.indexops.intake;

import java.util.List;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.PrivateInputs;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.Sourced;
import org.indexops.intake.check.Snapshot;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * What a load has to store: the rows that are new or differ, less those that it passes over.
 *
 * @param newEvents those among the changes that say what no row has said before
 * @param isBatch false if there is nothing to record
 */
record Intake(
    FolderContents contents,
    Snapshot before,
    Inputs changes,
    List<Sourced<EventRow>> newEvents,
    PrivateLoad privateLoad,
    PrivateInputs privateChanges,
    boolean isBatch) {

  /** A decision is always the latest word, so none of its rows is passed over. */
  static Intake of(
      DSLContext sql,
      LoadHistory history,
      FolderContents contents,
      long batch,
      RepeatedRows.@Nullable Occasion occasion) {
    Snapshot before = Snapshot.read(sql, batch - 1);
    Inputs changes = contents.rows().without(before.rows());
    PrivateLoad privateLoad = PrivateLoad.of(sql, contents.privateRows(), batch - 1);
    RepeatedRows repeated = new RepeatedRows(sql, history, contents);
    if (occasion != null) {
      repeated.sift(changes, before.rows(), privateLoad, occasion);
    }
    if (occasion != null && occasion.unchanged() && occasion.route() != LoadRoute.BACKFILL) {
      privateLoad.warnOfLaterReceipts(
          history.otherThan(occasion.files()), history, contents.faults());
    }
    return new Intake(
        contents,
        before,
        changes.where(repeated::keeps),
        changes.events().stream().filter(row -> !repeated.isRepeat(row)).toList(),
        privateLoad,
        privateLoad.changes().where(repeated::keeps),
        occasion == null || !occasion.unchanged() || repeated.restores());
  }

  /** Counts the rows stored. The batch and its files must be stored first. */
  long store(DSLContext sql, long batch) {
    new ReferenceStore(sql).add(changes);
    if (privateChanges.size() > 0) {
      privateChanges.store(sql);
    }
    return changes.size() + privateChanges.size() + contents.staging().store(batch);
  }
}
