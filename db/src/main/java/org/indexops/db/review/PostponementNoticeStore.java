package org.indexops.db.review;

import static org.indexops.db.jooq.Tables.POSTPONEMENT_NOTICE;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calendars.market.Country;
import org.indexops.db.ScheduledBy;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** What a family's clients have been told about closed markets' parts of its reviews. */
public class PostponementNoticeStore {
  private final DSLContext sql;
  private final IndexId family;

  public PostponementNoticeStore(DSLContext sql, IndexId family) {
    this.sql = sql;
    this.family = family;
  }

  /**
   * What one notice says.
   *
   * @param postponed false if it takes back a postponement
   * @param implement null while the new date is unknown
   */
  public record Statement(
      ReviewId review,
      Country country,
      LocalDate planned,
      boolean postponed,
      @Nullable LocalDate implement) {

    public boolean isAbout(ReviewId other, Country market) {
      return review.equals(other) && country.equals(market);
    }
  }

  public void add(Statement told) {
    sql.insertInto(POSTPONEMENT_NOTICE)
        .set(POSTPONEMENT_NOTICE.FAMILY_ID, family.value())
        .set(POSTPONEMENT_NOTICE.PERIOD, told.review().period().toString())
        .set(POSTPONEMENT_NOTICE.SCHEDULED_BY, ScheduledBy.write(told.review().index()))
        .set(POSTPONEMENT_NOTICE.COUNTRY, told.country().code())
        .set(POSTPONEMENT_NOTICE.PLANNED, told.planned())
        .set(POSTPONEMENT_NOTICE.POSTPONED, told.postponed())
        .set(POSTPONEMENT_NOTICE.IMPLEMENT, told.implement())
        .execute();
  }

  /** The last word on each part. */
  public List<Statement> latest() {
    return sql.select()
        .distinctOn(
            POSTPONEMENT_NOTICE.PERIOD,
            POSTPONEMENT_NOTICE.SCHEDULED_BY,
            POSTPONEMENT_NOTICE.COUNTRY)
        .from(POSTPONEMENT_NOTICE)
        .where(POSTPONEMENT_NOTICE.FAMILY_ID.eq(family.value()))
        .orderBy(
            POSTPONEMENT_NOTICE.PERIOD,
            POSTPONEMENT_NOTICE.SCHEDULED_BY,
            POSTPONEMENT_NOTICE.COUNTRY,
            POSTPONEMENT_NOTICE.NOTICE_NUMBER.desc())
        .fetchInto(POSTPONEMENT_NOTICE)
        .map(
            row ->
                new Statement(
                    ScheduledBy.review(row.getScheduledBy(), row.getPeriod()),
                    new Country(row.getCountry()),
                    row.getPlanned(),
                    row.getPostponed(),
                    row.getImplement()));
  }
}
