package org.indexops.db.notice;

import static org.indexops.db.jooq.Tables.ANNOUNCED_STATEMENT;
import static org.indexops.db.jooq.Tables.ANNOUNCEMENT;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.projection.Announced;
import org.indexops.calculation.projection.Statement;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Copy;
import org.indexops.db.Rows;
import org.indexops.db.ScheduledBy;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** What a family's notices have said of each review and each month's GICS changes. */
public class AnnouncementStore {
  private final DSLContext sql;
  private final IndexId family;

  public AnnouncementStore(DSLContext sql, IndexId family) {
    this.sql = sql;
    this.family = family;
  }

  /** One notice of a review, or of a month's GICS changes. */
  public record Issue(Step.CycleKey cycle, LocalDate day, boolean amendment) {}

  public void add(Issue issue, List<Statement> statements) {
    long id =
        sql.insertInto(ANNOUNCEMENT)
            .set(ANNOUNCEMENT.FAMILY_ID, family.value())
            .set(ANNOUNCEMENT.KIND, issue.cycle().kind().code())
            .set(ANNOUNCEMENT.PERIOD, issue.cycle().period())
            .set(ANNOUNCEMENT.SCHEDULED_BY, ScheduledBy.write(issue.cycle().index()))
            .set(ANNOUNCEMENT.DAY, issue.day())
            .set(ANNOUNCEMENT.AMENDMENT, issue.amendment())
            .returningResult(ANNOUNCEMENT.ANNOUNCEMENT_ID)
            .fetchSingle()
            .value1();
    if (!statements.isEmpty()) {
      Copy.<Statement>into(ANNOUNCED_STATEMENT)
          .column(ANNOUNCED_STATEMENT.ANNOUNCEMENT_ID, said -> id)
          .column(ANNOUNCED_STATEMENT.INDEX_ID, said -> said.index().value())
          .column(ANNOUNCED_STATEMENT.SECURITY_ID, said -> said.security().value())
          .column(ANNOUNCED_STATEMENT.OUTCOME, said -> said.outcome().code())
          .column(
              ANNOUNCED_STATEMENT.SHARES, said -> said.size() == null ? null : said.size().shares())
          .column(
              ANNOUNCED_STATEMENT.FIF,
              said -> said.size() == null ? null : said.size().fif().value())
          .write(sql, statements);
    }
  }

  /** Oldest first. */
  public List<Issue> issues(Step.CycleKey cycle) {
    return sql.selectFrom(ANNOUNCEMENT)
        .where(about(cycle))
        .orderBy(ANNOUNCEMENT.ANNOUNCEMENT_ID)
        .fetch(row -> new Issue(cycle, row.getDay(), row.getAmendment()));
  }

  /** False before a cycle's first notice, and for one that release 0.1.0 announced. */
  public boolean isOnRecord(Step.CycleKey cycle) {
    return issues(cycle).stream().anyMatch(issue -> !issue.amendment());
  }

  /** Oldest first. */
  public List<Announced.Told> told(Step.CycleKey cycle) {
    return Rows.list(
        sql,
        DSL.select(
                ANNOUNCEMENT.DAY,
                ANNOUNCED_STATEMENT.INDEX_ID,
                ANNOUNCED_STATEMENT.SECURITY_ID,
                ANNOUNCED_STATEMENT.OUTCOME,
                ANNOUNCED_STATEMENT.SHARES,
                ANNOUNCED_STATEMENT.FIF)
            .from(ANNOUNCEMENT)
            .join(ANNOUNCED_STATEMENT)
            .on(ANNOUNCED_STATEMENT.ANNOUNCEMENT_ID.eq(ANNOUNCEMENT.ANNOUNCEMENT_ID))
            .where(about(cycle))
            .orderBy(ANNOUNCEMENT.ANNOUNCEMENT_ID),
        AnnouncementStore::told);
  }

  /** The securities that any notice of a review has given as additions. */
  public List<SecurityId> additions(ReviewId review) {
    return sql.selectDistinct(ANNOUNCED_STATEMENT.SECURITY_ID)
        .from(ANNOUNCEMENT)
        .join(ANNOUNCED_STATEMENT)
        .on(ANNOUNCED_STATEMENT.ANNOUNCEMENT_ID.eq(ANNOUNCEMENT.ANNOUNCEMENT_ID))
        .where(
            about(Step.CycleKey.of(review)),
            ANNOUNCED_STATEMENT.OUTCOME.eq(Statement.Outcome.ADD.code()))
        .fetch(row -> new SecurityId(row.value1()));
  }

  private Condition about(Step.CycleKey cycle) {
    return ANNOUNCEMENT
        .FAMILY_ID
        .eq(family.value())
        .and(ANNOUNCEMENT.KIND.eq(cycle.kind().code()))
        .and(ANNOUNCEMENT.PERIOD.eq(cycle.period()))
        .and(ScheduledBy.is(ANNOUNCEMENT.SCHEDULED_BY, cycle.index()));
  }

  private static Announced.Told told(ResultSet row) throws SQLException {
    BigDecimal fif = row.getBigDecimal(6);
    return new Announced.Told(
        row.getObject(1, LocalDate.class),
        new Statement(
            new IndexId(row.getString(2)),
            new SecurityId(row.getString(3)),
            Coded.parse(Statement.Outcome.class, row.getString(4)),
            fif == null ? null : new Statement.Quantity(row.getDouble(5), new Fif(fif))));
  }
}
