package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.CORPORATE_EVENT;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Reads a few events, confirmed or not, without their whole history. */
public record EventStore(DSLContext sql, long batch) {
  /** Those of some types that have no date or one after a day, in order of id. */
  public List<EventRow> after(LocalDate day, Set<EventType> types) {
    return where(
            CORPORATE_EVENT.EVENT_ID.in(
                DSL.select(CORPORATE_EVENT.EVENT_ID)
                    .from(CORPORATE_EVENT)
                    .where(
                        CORPORATE_EVENT.DAY.gt(day).or(CORPORATE_EVENT.DAY.isNull()),
                        CORPORATE_EVENT.TYPE.in(types.stream().map(EventType::code).toList()))))
        .stream()
        .filter(
            row -> types.contains(row.type()) && (row.date() == null || row.date().isAfter(day)))
        .toList();
  }

  public List<EventRow> named(Collection<String> ids) {
    return ids.isEmpty()
        ? List.of()
        : where(CORPORATE_EVENT.EVENT_ID.eq(DSL.any(ids.toArray(String[]::new))));
  }

  /**
   * Whether a batch after a given one has changed the date or the status of a confirmed dividend.
   */
  public boolean movesADividendAfter(long earlier) {
    var was = CORPORATE_EVENT.as("was");
    return sql.fetchExists(
        CORPORATE_EVENT.join(was).on(was.EVENT_ID.eq(CORPORATE_EVENT.EVENT_ID)),
        CORPORATE_EVENT.BATCH_ID.between(earlier + 1, batch),
        was.BATCH_ID.lt(CORPORATE_EVENT.BATCH_ID),
        was.TYPE.in(EventType.DIVIDEND.code(), EventType.SPECIAL_DIVIDEND.code()),
        was.STATUS.eq(EventStatus.CONFIRMED.code()),
        was.DAY.isDistinctFrom(CORPORATE_EVENT.DAY).or(was.STATUS.ne(CORPORATE_EVENT.STATUS)));
  }

  /** The condition must choose all of an event's versions, or none. */
  private List<EventRow> where(Condition wanted) {
    return Sourced.rows(StoredTables.EVENTS.inForceWhere(any -> wanted).read(sql, batch));
  }
}
