package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.REVIEW_OVERRIDE;

import java.time.YearMonth;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.db.jooq.tables.records.ReviewOverrideRecord;

final class StoredReviewDates extends VersionedTable<ReviewDatesRow, ReviewOverrideRecord> {
  StoredReviewDates() {
    super(REVIEW_OVERRIDE);
  }

  @Override
  ReviewOverrideRecord toRecord(long batch, String file, int line, ReviewDatesRow row) {
    ReviewOverride dates = row.override();
    return new ReviewOverrideRecord(
        batch,
        file,
        line,
        row.index().value(),
        dates.period().toString(),
        dates.cutOff(),
        dates.announce(),
        dates.implement());
  }

  @Override
  ReviewDatesRow fromRecord(ReviewOverrideRecord stored) {
    return new ReviewDatesRow(
        new IndexId(stored.getIndexId()),
        new ReviewOverride(
            YearMonth.parse(stored.getPeriod()),
            stored.getCutOff(),
            stored.getAnnounce(),
            stored.getImplement()));
  }
}
