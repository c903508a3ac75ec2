package org.indexops.db.review;

import static org.indexops.db.jooq.Tables.SUSPENSION_NOTICE;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** What a family's clients have been told about suspended securities' parts of its reviews. */
public class SuspensionNoticeStore {
  /**
   * What one notice says.
   *
   * @param lastClose the last day that was closed when it went out
   * @param implement null unless it confirms a new date
   */
  public record Told(LocalDate lastClose, @Nullable LocalDate implement) {}

  private final DSLContext sql;
  private final IndexId family;

  public SuspensionNoticeStore(DSLContext sql, IndexId family) {
    this.sql = sql;
    this.family = family;
  }

  public void add(YearMonth review, SecurityId security, Told told) {
    sql.insertInto(SUSPENSION_NOTICE)
        .set(SUSPENSION_NOTICE.FAMILY_ID, family.value())
        .set(SUSPENSION_NOTICE.PERIOD, review.toString())
        .set(SUSPENSION_NOTICE.SECURITY_ID, security.value())
        .set(SUSPENSION_NOTICE.LAST_CLOSE, told.lastClose())
        .set(SUSPENSION_NOTICE.IMPLEMENT, told.implement())
        .execute();
  }

  public Optional<Told> latest(YearMonth review, SecurityId security) {
    return sql.selectFrom(SUSPENSION_NOTICE)
        .where(
            SUSPENSION_NOTICE.FAMILY_ID.eq(family.value()),
            SUSPENSION_NOTICE.PERIOD.eq(review.toString()),
            SUSPENSION_NOTICE.SECURITY_ID.eq(security.value()))
        .orderBy(SUSPENSION_NOTICE.NOTICE_NUMBER.desc())
        .limit(1)
        .fetchOptional(row -> new Told(row.getLastClose(), row.getImplement()));
  }
}
