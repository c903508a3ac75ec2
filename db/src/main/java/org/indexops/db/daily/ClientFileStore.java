package org.indexops.db.daily;

import static org.indexops.db.jooq.Tables.CLIENT_FILE;
import static org.indexops.db.jooq.Tables.UNWRITTEN_FILE;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.jooq.Condition;
import org.jooq.DSLContext;

/** The text of every client file, and which of them are still to be written. */
public record ClientFileStore(DSLContext sql) {
  /** One file of one family's day. */
  public record ClientFile(IndexId family, LocalDate date, String name, String content) {}

  public void add(ClientFile file) {
    long id =
        sql.insertInto(CLIENT_FILE)
            .set(CLIENT_FILE.FAMILY_ID, file.family().value())
            .set(CLIENT_FILE.BUSINESS_DATE, file.date())
            .set(CLIENT_FILE.NAME, file.name())
            .set(CLIENT_FILE.CONTENT, file.content())
            .returningResult(CLIENT_FILE.FILE_ID)
            .fetchSingle()
            .value1();
    sql.insertInto(UNWRITTEN_FILE).set(UNWRITTEN_FILE.FILE_ID, id).execute();
  }

  public List<ClientFile> on(IndexId family, LocalDate day) {
    return where(CLIENT_FILE.FAMILY_ID.eq(family.value()).and(CLIENT_FILE.BUSINESS_DATE.eq(day)));
  }

  /** The first day on which a family's file had a row whose first cell is a given text. */
  public Optional<LocalDate> firstWithRow(IndexId family, String name, String cell) {
    return sql.select(CLIENT_FILE.BUSINESS_DATE)
        .from(CLIENT_FILE)
        .where(
            CLIENT_FILE.FAMILY_ID.eq(family.value()),
            CLIENT_FILE.NAME.eq(name),
            CLIENT_FILE
                .CONTENT
                .contains("\n" + cell + ",")
                .or(CLIENT_FILE.CONTENT.contains("\n\"" + cell + "\",")))
        .orderBy(CLIENT_FILE.BUSINESS_DATE)
        .limit(1)
        .fetchOptional(CLIENT_FILE.BUSINESS_DATE);
  }

  /**
   * The oldest unwritten file that no other transaction has. It counts as written once this one
   * commits.
   */
  public Optional<ClientFile> takeUnwritten() {
    Optional<Long> id =
        sql.selectFrom(UNWRITTEN_FILE)
            .orderBy(UNWRITTEN_FILE.FILE_ID)
            .limit(1)
            .forUpdate()
            .skipLocked()
            .fetchOptional(UNWRITTEN_FILE.FILE_ID);
    id.ifPresent(
        taken -> sql.deleteFrom(UNWRITTEN_FILE).where(UNWRITTEN_FILE.FILE_ID.eq(taken)).execute());
    return id.map(taken -> where(CLIENT_FILE.FILE_ID.eq(taken)).get(0));
  }

  private List<ClientFile> where(Condition wanted) {
    return sql.selectFrom(CLIENT_FILE)
        .where(wanted)
        .orderBy(CLIENT_FILE.NAME)
        .fetch(
            row ->
                new ClientFile(
                    new IndexId(row.getFamilyId()),
                    row.getBusinessDate(),
                    row.getName(),
                    row.getContent()));
  }
}
