package org.indexops.db.holding;

import static org.indexops.db.jooq.Tables.INDEX_CHANGE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Copy;
import org.indexops.db.Rows;
import org.indexops.db.correction.RestatementStore;
import org.indexops.db.jooq.tables.records.IndexChangeRecord;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Every change that has taken effect. */
public class ChangeStore {
  private final DSLContext sql;

  public ChangeStore(DSLContext sql) {
    this.sql = sql;
  }

  private static final Copy<Change> CHANGES =
      Copy.<Change>into(INDEX_CHANGE)
          .column(INDEX_CHANGE.INDEX_ID, change -> change.index().value())
          .column(INDEX_CHANGE.SECURITY_ID, change -> change.security().value())
          .column(INDEX_CHANGE.KIND, change -> change.kind().code())
          .column(INDEX_CHANGE.EFFECTIVE, Change::effective)
          .column(INDEX_CHANGE.CAUSE, change -> change.grounds().cause().code())
          .column(INDEX_CHANGE.ANNOUNCED, change -> change.grounds().announced())
          .column(INDEX_CHANGE.RULE, change -> change.grounds().reason().rule())
          .column(INDEX_CHANGE.REASON, change -> change.grounds().reason().text())
          .column(INDEX_CHANGE.FIGURE, change -> change.grounds().reason().figure())
          .column(INDEX_CHANGE.THRESHOLD, change -> change.grounds().reason().threshold())
          .column(INDEX_CHANGE.OLD_VALUE, Change::before)
          .column(INDEX_CHANGE.NEW_VALUE, Change::after);

  public void add(List<Change> changes) {
    if (!changes.isEmpty()) {
      CHANGES.write(sql, changes);
    }
  }

  /** By effective date, index and security, then as they happened. */
  public void forEach(Consumer<Change> action) {
    forEach(RestatementStore.SUPERSEDED_CHANGE.not(), action);
  }

  /** Those that a restatement has replaced. */
  public void forEachSuperseded(Consumer<Change> action) {
    forEach(RestatementStore.SUPERSEDED_CHANGE, action);
  }

  /** Those of one security in one index, oldest first. */
  public List<Change> of(IndexId index, SecurityId security) {
    List<Change> changes = new ArrayList<>();
    forEach(
        INDEX_CHANGE
            .INDEX_ID
            .eq(index.value())
            .and(INDEX_CHANGE.SECURITY_ID.eq(security.value()))
            .andNot(RestatementStore.SUPERSEDED_CHANGE),
        changes::add);
    return changes;
  }

  private void forEach(Condition which, Consumer<Change> action) {
    Rows.forEach(
        sql,
        tx ->
            tx.selectFrom(INDEX_CHANGE)
                .where(which)
                .orderBy(
                    INDEX_CHANGE.EFFECTIVE,
                    INDEX_CHANGE.INDEX_ID,
                    INDEX_CHANGE.SECURITY_ID,
                    INDEX_CHANGE.CHANGE_ID),
        row -> action.accept(change(row)));
  }

  /** The changes to some securities at one close. */
  public List<Change> at(
      LocalDate day, Collection<IndexId> indexes, Collection<SecurityId> securities) {
    return sql.selectFrom(INDEX_CHANGE)
        .where(
            INDEX_CHANGE.INDEX_ID.eq(
                DSL.any(indexes.stream().map(IndexId::value).toArray(String[]::new))),
            INDEX_CHANGE.EFFECTIVE.eq(day),
            RestatementStore.SUPERSEDED_CHANGE.not(),
            INDEX_CHANGE.SECURITY_ID.in(securities.stream().map(SecurityId::value).toList()))
        .orderBy(INDEX_CHANGE.CHANGE_ID)
        .fetch(ChangeStore::change);
  }

  /** The days on which an index gained or lost a member. */
  public Set<LocalDate> membershipDays(IndexId index) {
    return sql.selectDistinct(INDEX_CHANGE.EFFECTIVE)
        .from(INDEX_CHANGE)
        .where(INDEX_CHANGE.INDEX_ID.eq(index.value()))
        .and(INDEX_CHANGE.KIND.in(Change.Kind.ADD.code(), Change.Kind.DELETE.code()))
        .andNot(RestatementStore.SUPERSEDED_CHANGE)
        .fetchSet(INDEX_CHANGE.EFFECTIVE);
  }

  private static Change change(IndexChangeRecord row) {
    Reason reason = new Reason(row.getRule(), row.getReason(), row.getFigure(), row.getThreshold());
    return new Change(
        new IndexId(row.getIndexId()),
        new SecurityId(row.getSecurityId()),
        Coded.parse(Change.Kind.class, row.getKind()),
        row.getEffective(),
        new Grounds(Coded.parse(Cause.class, row.getCause()), row.getAnnounced(), reason),
        row.getOldValue(),
        row.getNewValue());
  }
}
