package org.indexops.db.notice;

import static org.indexops.db.jooq.Tables.NOTICE;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.Rows;
import org.indexops.db.jooq.tables.records.NoticeRecord;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Keeps the rendered text, so that a later change of template cannot rewrite what was said. */
public class NoticeStore {
  private final DSLContext sql;

  public NoticeStore(DSLContext sql) {
    this.sql = sql;
  }

  /** {@code name} tells a family's notices apart: {@code review-2019-08}. */
  public record Issued(
      IndexId family, String name, LocalDate date, String subject, String html, String text) {}

  /** A notice of a backfill is not {@code live}, and is never delivered. */
  public void add(Issued notice, boolean live) {
    sql.insertInto(NOTICE)
        .set(NOTICE.FAMILY_ID, notice.family().value())
        .set(NOTICE.NAME, notice.name())
        .set(NOTICE.LIVE, live)
        .set(NOTICE.BUSINESS_DATE, notice.date())
        .set(NOTICE.SUBJECT, notice.subject())
        .set(NOTICE.HTML, notice.html())
        .set(NOTICE.PLAIN_TEXT, notice.text())
        .execute();
  }

  /** The name itself, or with a number if one of the family's notices has it. */
  public String unusedName(IndexId family, String name) {
    Set<String> used =
        sql.select(NOTICE.NAME)
            .from(NOTICE)
            .where(NOTICE.FAMILY_ID.eq(family.value()), NOTICE.NAME.startsWith(name))
            .fetchSet(NOTICE.NAME);
    String unused = name;
    for (int number = 2; used.contains(unused); number++) {
      unused = name + "-" + number;
    }
    return unused;
  }

  public void forEach(Consumer<Issued> action) {
    Rows.forEach(
        sql,
        tx -> tx.selectFrom(NOTICE).orderBy(NOTICE.NOTICE_ID),
        row -> action.accept(issued(row)));
  }

  /** 0 before the first. */
  public long lastId() {
    return sql.select(DSL.coalesce(DSL.max(NOTICE.NOTICE_ID), 0L))
        .from(NOTICE)
        .fetchSingle()
        .value1();
  }

  /** Oldest first. */
  public List<Issued> after(long id) {
    return sql.selectFrom(NOTICE)
        .where(NOTICE.NOTICE_ID.gt(id))
        .orderBy(NOTICE.NOTICE_ID)
        .fetch(NoticeStore::issued);
  }

  private static Issued issued(NoticeRecord row) {
    return new Issued(
        new IndexId(row.getFamilyId()),
        row.getName(),
        row.getBusinessDate(),
        row.getSubject(),
        row.getHtml(),
        row.getPlainText());
  }
}
