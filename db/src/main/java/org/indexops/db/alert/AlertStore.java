package org.indexops.db.alert;

import static org.indexops.db.jooq.Tables.ALERT;

import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Rows;
import org.indexops.db.jooq.tables.records.AlertRecord;
import org.jooq.DSLContext;

/** Every alert ever raised. */
public record AlertStore(DSLContext sql) {
  /** Answers false if it had been raised before. */
  public boolean add(Alert alert) {
    // Most calls are repeats, and a refused insert would still use up an id.
    return !has(alert)
        && sql.insertInto(ALERT)
                .set(ALERT.FAMILY_ID, alert.family() == null ? null : alert.family().value())
                .set(ALERT.KIND, alert.kind().code())
                .set(ALERT.SUBJECT, alert.subject())
                .set(ALERT.MESSAGE, alert.message())
                .set(ALERT.RAISED_AT, alert.raisedAt().atOffset(ZoneOffset.UTC))
                .onConflictDoNothing()
                .execute()
            == 1;
  }

  /** Whether one of its family, kind and subject has been raised. */
  public boolean has(Alert alert) {
    return sql.fetchExists(
        ALERT,
        alert.family() == null
            ? ALERT.FAMILY_ID.isNull()
            : ALERT.FAMILY_ID.eq(alert.family().value()),
        ALERT.KIND.eq(alert.kind().code()),
        ALERT.SUBJECT.eq(alert.subject()));
  }

  /** Newest first. */
  public List<Alert> latest(int limit) {
    return sql.selectFrom(ALERT)
        .orderBy(ALERT.ALERT_ID.desc())
        .limit(limit)
        .fetch(AlertStore::alert);
  }

  public void forEach(Consumer<Alert> action) {
    Rows.forEach(
        sql, tx -> tx.selectFrom(ALERT).orderBy(ALERT.ALERT_ID), row -> action.accept(alert(row)));
  }

  private static Alert alert(AlertRecord row) {
    return new Alert(
        row.getFamilyId() == null ? null : new IndexId(row.getFamilyId()),
        Coded.parse(Alert.Kind.class, row.getKind()),
        row.getSubject(),
        row.getMessage(),
        row.getRaisedAt().toInstant());
  }
}
