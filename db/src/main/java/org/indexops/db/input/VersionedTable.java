package org.indexops.db.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.db.Copy;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.TableRecord;
import org.jooq.impl.DSL;

/**
 * An input table: rows with a batch, a file and a line, under a natural key followed by the batch.
 */
abstract class VersionedTable<T, R extends TableRecord<R>> {
  private final Table<R> table;
  private final Field<Long> batchId;

  VersionedTable(Table<R> table) {
    this.table = table;
    this.batchId = requireNonNull(table.field("batch_id", Long.class));
  }

  abstract R toRecord(long batch, String file, int line, T row);

  abstract T fromRecord(R stored);

  /** What else must hold for a row to be in force, besides being the latest with its key. */
  Condition inForce(long batch) {
    return DSL.noCondition();
  }

  /** The rows in force after a batch, in order of key. */
  final List<Sourced<T>> read(DSLContext sql, long batch) {
    List<Field<?>> key = new ArrayList<>(requireNonNull(table.getPrimaryKey()).getFields());
    key.remove(batchId);
    return sql.select(table.fields())
        .distinctOn(key)
        .from(table)
        .where(batchId.le(batch), inForce(batch))
        .orderBy(Stream.concat(key.stream().map(Field::asc), Stream.of(batchId.desc())).toList())
        .fetchInto(table)
        .map(this::sourced);
  }

  /** Every row ever stored, in force or not. */
  final List<Sourced<T>> everyVersion(DSLContext sql) {
    return sql.selectFrom(table).fetch(this::sourced);
  }

  private Sourced<T> sourced(R stored) {
    return new Sourced<>(
        stored.get(batchId),
        stored.get("file", String.class),
        stored.get("line", Integer.class),
        fromRecord(stored));
  }

  final void write(DSLContext sql, List<Sourced<T>> rows) {
    Copy<R> copy = Copy.into(table);
    for (Field<?> field : table.fields()) {
      copy = withColumn(copy, field);
    }
    copy.stream(
        sql,
        sink ->
            rows.forEach(
                row -> sink.accept(toRecord(row.batch(), row.file(), row.line(), row.row()))));
  }

  private <V> Copy<R> withColumn(Copy<R> copy, Field<V> field) {
    return copy.column(field, stored -> stored.get(field));
  }
}
