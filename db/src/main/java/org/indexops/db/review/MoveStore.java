package org.indexops.db.review;

import static org.indexops.db.jooq.Tables.NOTICE_WAIVER;
import static org.indexops.db.jooq.Tables.REVIEW_OVERRIDE;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewKind;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.db.ScheduledBy;
import org.indexops.db.StoreLock;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Batches;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.jooq.DSLContext;

/** An operator's changes to a review's timetable. */
public record MoveStore(DSLContext sql) {
  /** It holds for one implementation day, and lapses if the review is moved from that. */
  public record Waiver(ReviewId review, LocalDate implement) {}

  /** Stands in for a file's name on the rows that a decision made. */
  public static final String SOURCE = "review move";

  /**
   * New dates are an input like any other: a batch of one override. {@code sha256} is of the
   * decision's id.
   */
  public void move(IndexId index, ReviewDates dates, String sha256) {
    override(index, dates.period(), was -> was.movedTo(dates), sha256);
  }

  /** A committee's choice of a light or a full review is such an input too. */
  public void chooseKind(IndexId index, YearMonth period, ReviewKind kind, String sha256) {
    override(
        index,
        period,
        was ->
            new ReviewOverride(
                period,
                was.cutOff(),
                was.announce(),
                was.implement(),
                was.universeCutOff(),
                was.liquidityCutOff(),
                kind),
        sha256);
  }

  private void override(
      IndexId index, YearMonth period, UnaryOperator<ReviewOverride> change, String sha256) {
    StoreLock.INPUTS.acquire(sql);
    Batches batches = new Batches(sql);
    long batch = batches.latest() + 1;
    ReviewOverride was =
        Sourced.rows(StoredTables.REVIEW_DATES.read(sql, batch - 1)).stream()
            .filter(row -> row.index().equals(index))
            .map(ReviewDatesRow::override)
            .filter(override -> override.period().equals(period))
            .findFirst()
            .orElseGet(() -> new ReviewOverride(period, null, null, null));
    ReviewOverride moved = change.apply(was);
    batches.add(batch, SOURCE, List.of(new BatchFile(0, SOURCE, sha256, 1)));
    sql.insertInto(REVIEW_OVERRIDE)
        .set(REVIEW_OVERRIDE.BATCH_ID, batch)
        .set(REVIEW_OVERRIDE.FILE, SOURCE)
        .set(REVIEW_OVERRIDE.LINE, 0)
        .set(REVIEW_OVERRIDE.INDEX_ID, index.value())
        .set(REVIEW_OVERRIDE.PERIOD, period.toString())
        .set(REVIEW_OVERRIDE.CUT_OFF, moved.cutOff())
        .set(REVIEW_OVERRIDE.ANNOUNCE, moved.announce())
        .set(REVIEW_OVERRIDE.IMPLEMENT, moved.implement())
        .set(REVIEW_OVERRIDE.UNIVERSE_CUT_OFF, moved.universeCutOff())
        .set(REVIEW_OVERRIDE.LIQUIDITY_CUT_OFF, moved.liquidityCutOff())
        .set(REVIEW_OVERRIDE.KIND, moved.kind() == null ? null : moved.kind().code())
        .execute();
  }

  public void waiveNotice(IndexId family, Waiver waiver) {
    sql.insertInto(NOTICE_WAIVER)
        .set(NOTICE_WAIVER.FAMILY_ID, family.value())
        .set(NOTICE_WAIVER.PERIOD, waiver.review().period().toString())
        .set(NOTICE_WAIVER.SCHEDULED_BY, ScheduledBy.write(waiver.review().index()))
        .set(NOTICE_WAIVER.IMPLEMENT, waiver.implement())
        .onConflictDoNothing()
        .execute();
  }

  public Set<Waiver> waivers(IndexId family) {
    return sql.selectFrom(NOTICE_WAIVER)
        .where(NOTICE_WAIVER.FAMILY_ID.eq(family.value()))
        .fetchSet(
            row ->
                new Waiver(
                    ScheduledBy.review(row.getScheduledBy(), row.getPeriod()), row.getImplement()));
  }
}
