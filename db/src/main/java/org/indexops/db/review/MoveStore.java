package org.indexops.db.review;

import static org.indexops.db.jooq.Tables.NOTICE_WAIVER;
import static org.indexops.db.jooq.Tables.REVIEW_OVERRIDE;

import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.db.StoreLock;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Batches;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.jooq.DSLContext;

/** An operator's changes to a review's timetable. */
public record MoveStore(DSLContext sql) {
  /** Stands in for a file's name on the rows that a decision made. */
  public static final String SOURCE = "review move";

  /**
   * New dates are an input like any other: a batch of one override. {@code sha256} is of the
   * decision's id.
   */
  public void move(IndexId family, ReviewDates dates, String sha256) {
    StoreLock.INPUTS.acquire(sql);
    Batches batches = new Batches(sql);
    long batch = batches.latest() + 1;
    ReviewOverride moved =
        Sourced.rows(StoredTables.REVIEW_DATES.read(sql, batch - 1)).stream()
            .filter(row -> row.index().equals(family))
            .map(ReviewDatesRow::override)
            .filter(override -> override.period().equals(dates.period()))
            .findFirst()
            .orElseGet(() -> new ReviewOverride(dates.period(), null, null, null))
            .movedTo(dates);
    batches.add(batch, SOURCE, List.of(new BatchFile(0, SOURCE, sha256, 1)));
    sql.insertInto(REVIEW_OVERRIDE)
        .set(REVIEW_OVERRIDE.BATCH_ID, batch)
        .set(REVIEW_OVERRIDE.FILE, SOURCE)
        .set(REVIEW_OVERRIDE.LINE, 0)
        .set(REVIEW_OVERRIDE.INDEX_ID, family.value())
        .set(REVIEW_OVERRIDE.PERIOD, dates.period().toString())
        .set(REVIEW_OVERRIDE.CUT_OFF, moved.cutOff())
        .set(REVIEW_OVERRIDE.ANNOUNCE, moved.announce())
        .set(REVIEW_OVERRIDE.IMPLEMENT, moved.implement())
        .set(REVIEW_OVERRIDE.UNIVERSE_CUT_OFF, moved.universeCutOff())
        .set(REVIEW_OVERRIDE.LIQUIDITY_CUT_OFF, moved.liquidityCutOff())
        .set(REVIEW_OVERRIDE.KIND, moved.kind() == null ? null : moved.kind().code())
        .execute();
  }

  public void waiveNotice(IndexId family, ReviewDates dates) {
    sql.insertInto(NOTICE_WAIVER)
        .set(NOTICE_WAIVER.FAMILY_ID, family.value())
        .set(NOTICE_WAIVER.PERIOD, dates.period().toString())
        .set(NOTICE_WAIVER.IMPLEMENT, dates.implement())
        .onConflictDoNothing()
        .execute();
  }

  public boolean noticeWaived(IndexId family, ReviewDates dates) {
    return sql.fetchExists(
        NOTICE_WAIVER,
        NOTICE_WAIVER.FAMILY_ID.eq(family.value()),
        NOTICE_WAIVER.PERIOD.eq(dates.period().toString()),
        NOTICE_WAIVER.IMPLEMENT.eq(dates.implement()));
  }
}
