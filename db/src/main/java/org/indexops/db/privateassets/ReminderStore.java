package org.indexops.db.privateassets;

import static org.indexops.db.jooq.Tables.PRIVATE_REMINDER;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.db.jooq.tables.records.PrivateReminderRecord;
import org.jooq.DSLContext;

/** Reminders name a portfolio and its assets, so they are kept apart from the public notices. */
public record ReminderStore(DSLContext sql) {

  /** As it was worded. */
  public record Reminder(
      Quarter quarter,
      PortfolioId portfolio,
      LocalDate date,
      String subject,
      String html,
      String text) {}

  public void add(IndexId family, Reminder reminder) {
    sql.executeInsert(
        new PrivateReminderRecord(
            family.value(),
            reminder.quarter().toString(),
            reminder.portfolio().value(),
            reminder.date(),
            reminder.subject(),
            reminder.html(),
            reminder.text()));
  }

  /** By quarter and portfolio. */
  public List<Reminder> of(IndexId family) {
    return sql.selectFrom(PRIVATE_REMINDER)
        .where(PRIVATE_REMINDER.FAMILY_ID.eq(family.value()))
        .orderBy(PRIVATE_REMINDER.QUARTER, PRIVATE_REMINDER.PORTFOLIO_ID)
        .fetch(
            row ->
                new Reminder(
                    Quarter.parse(row.getQuarter()),
                    new PortfolioId(row.getPortfolioId()),
                    row.getBusinessDate(),
                    row.getSubject(),
                    row.getHtml(),
                    row.getPlainText()));
  }
}
