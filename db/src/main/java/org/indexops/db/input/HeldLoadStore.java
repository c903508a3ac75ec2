package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.HELD_LOAD;
import static org.indexops.db.jooq.Tables.HELD_LOAD_OUTCOME;
import static org.indexops.db.jooq.Tables.HELD_ROW;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.HeldLoadOutcomeRecord;
import org.indexops.db.jooq.tables.records.HeldLoadRecord;
import org.indexops.db.jooq.tables.records.HeldRowRecord;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;

/**
 * Rows that wait for approval. They are kept out of their tables, so nothing can read them as
 * inputs.
 */
public record HeldLoadStore(DSLContext sql) {
  /**
   * The tables that say what a live index holds, or by which rules. Of events, only some rows are
   * held.
   */
  public static final List<StoredTable<?>> TABLES =
      List.of(
          StoredTables.THRESHOLDS,
          StoredTables.COUNTRIES,
          StoredTables.ELIGIBLE_GICS,
          StoredTables.SECURITY_TYPES,
          StoredTables.REVIEW_DATES,
          StoredTables.MEMBERSHIPS,
          StoredTables.WEIGHTS,
          StoredTables.WITHHOLDING,
          StoredTables.EVENTS);

  public void add(long batch, String loadedBy, Inputs rows) {
    sql.executeInsert(new HeldLoadRecord(batch, loadedBy));
    List<HeldRowRecord> held = new ArrayList<>();
    for (StoredTable<?> table : TABLES) {
      for (Record row : records(table, rows)) {
        List<Field<?>> given =
            Stream.of(row.fields()).filter(field -> row.get(field) != null).toList();
        held.add(
            new HeldRowRecord(
                batch,
                held.size(),
                table.name(),
                row.get("file", String.class),
                row.get("line", Integer.class),
                given.stream().map(Field::getName).toArray(String[]::new),
                given.stream()
                    .map(field -> String.valueOf(row.get(field)))
                    .toArray(String[]::new)));
      }
    }
    sql.batchInsert(held).execute();
  }

  public void end(HeldLoad load, HeldLoad.Ended ended) {
    sql.executeInsert(
        new HeldLoadOutcomeRecord(
            load.batch(),
            ended.outcome().code(),
            ended.actor(),
            ended.reason(),
            ended.lastBatch()));
  }

  /** Oldest first. */
  public List<HeldLoad> all() {
    Map<Long, HeldLoad.Ended> ended =
        sql.selectFrom(HELD_LOAD_OUTCOME)
            .fetchMap(
                HeldLoadOutcomeRecord::getBatchId,
                row ->
                    new HeldLoad.Ended(
                        Coded.parse(HeldLoad.Outcome.class, row.getOutcome()),
                        row.getActor(),
                        row.getReason(),
                        row.getLastBatch()));
    return sql.selectFrom(HELD_LOAD)
        .orderBy(HELD_LOAD.BATCH_ID)
        .fetch(
            row -> new HeldLoad(row.getBatchId(), row.getLoadedBy(), ended.get(row.getBatchId())));
  }

  /** Oldest first. */
  public List<HeldLoad> waiting() {
    return all().stream().filter(load -> load.ended() == null).toList();
  }

  public Optional<HeldLoad> find(long batch) {
    return all().stream().filter(load -> load.batch() == batch).findFirst();
  }

  /** Such as {@code countries (1 row), thresholds (2 rows)}. */
  public String contents(HeldLoad load) {
    return String.join(
        ", ",
        sql.select(HELD_ROW.TABLE_NAME, DSL.count())
            .from(HELD_ROW)
            .where(HELD_ROW.BATCH_ID.eq(load.batch()))
            .groupBy(HELD_ROW.TABLE_NAME)
            .orderBy(HELD_ROW.TABLE_NAME)
            .fetch(
                row ->
                    "%s (%s %s)"
                        .formatted(
                            row.value1(), row.value2(), row.value2() == 1 ? "row" : "rows")));
  }

  /** As rows of the batch {@code as}. */
  public Inputs rows(HeldLoad load, long as) {
    Inputs rows = Inputs.of(List.of());
    for (StoredTable<?> table : TABLES) {
      rows = with(rows, table, load.batch(), as);
    }
    return rows;
  }

  /** Against the rows in force, or those that were when it ended. */
  public List<RowChange> changes(HeldLoad load) {
    long before = load.ended() == null ? new Batches(sql).latest() : load.ended().lastBatch();
    Inputs rows = rows(load, load.batch());
    List<RowChange> changes = new ArrayList<>();
    for (StoredTable<?> table : TABLES) {
      RowComparison comparison = new RowComparison(sql, table, before);
      comparison
          .pair(records(table, rows))
          .forEach(pair -> changes.addAll(comparison.changes(pair)));
    }
    return changes;
  }

  private <T> Inputs with(Inputs rows, StoredTable<T> table, long batch, long as) {
    return rows.with(
        table,
        sql.selectFrom(HELD_ROW)
            .where(HELD_ROW.BATCH_ID.eq(batch), HELD_ROW.TABLE_NAME.eq(table.name()))
            .orderBy(HELD_ROW.ROW_NO)
            .fetch(
                held -> {
                  Record row = sql.newRecord(table.table());
                  row.fromArray(held.getCells(), held.getColumns());
                  return new Sourced<>(
                      as, held.getFile(), held.getLine(), table.reader().apply(row));
                }));
  }

  private static <T> List<Record> records(StoredTable<T> table, Inputs rows) {
    return rows.rows(table).stream()
        .<Record>map(row -> table.writer().toRecord(row.batch(), row.file(), row.line(), row.row()))
        .toList();
  }
}
