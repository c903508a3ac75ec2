package org.indexops.db.input;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.indexops.db.Copy;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * How an input table's rows are kept: each with its batch, file and line, under a primary key that
 * is its natural key followed by the batch. The latest row with a key is in force.
 *
 * @param name as in an input folder
 * @param inForce what else must hold, after a batch, for a row to be in force
 * @param isPrivate its rows are confidential, and read only for the private index
 */
public record StoredTable<T>(
    String name,
    Table<?> table,
    Writer<T, ?> writer,
    Function<Record, T> reader,
    LongFunction<Condition> inForce,
    @Nullable Evidence evidence,
    boolean isPrivate) {
  /** Makes the record to store. */
  public interface Writer<T, R extends Record> {
    R toRecord(long batch, String file, int line, T row);
  }

  /**
   * How audit evidence lists the rows that were replaced.
   *
   * @param value the row's main figure or term
   */
  public record Evidence(Field<LocalDate> day, Field<?> value, Condition among) {}

  static <T, R extends Record> StoredTable<T> of(
      String name, Table<R> table, Writer<T, R> writer, Function<R, T> reader) {
    return new StoredTable<>(
        name,
        table,
        writer,
        stored -> reader.apply(table.getRecordType().cast(stored)),
        batch -> DSL.noCondition(),
        null,
        false);
  }

  StoredTable<T> inForceWhere(LongFunction<Condition> condition) {
    return new StoredTable<>(name, table, writer, reader, condition, evidence, isPrivate);
  }

  StoredTable<T> inEvidence(Field<LocalDate> day, Field<?> value) {
    return inEvidence(day, value, DSL.noCondition());
  }

  StoredTable<T> inEvidence(Field<LocalDate> day, Field<?> value, Condition among) {
    return new StoredTable<>(
        name, table, writer, reader, inForce, new Evidence(day, value, among), isPrivate);
  }

  StoredTable<T> asPrivate() {
    return new StoredTable<>(name, table, writer, reader, inForce, evidence, true);
  }

  StoredTable<T> addTo(List<StoredTable<?>> declared) {
    declared.add(this);
    return this;
  }

  /** The primary key, less the batch. */
  public List<Field<?>> key() {
    List<Field<?>> key = new ArrayList<>(requireNonNull(table.getPrimaryKey()).getFields());
    key.remove(batchId());
    return key;
  }

  /** The rows in force after a batch, in order of key. */
  public List<Sourced<T>> read(DSLContext sql, long batch) {
    Field<Long> batchId = batchId();
    return sql.select(table.fields())
        .distinctOn(key())
        .from(table)
        .where(batchId.le(batch), inForce.apply(batch))
        .orderBy(Stream.concat(key().stream().map(Field::asc), Stream.of(batchId.desc())).toList())
        .fetchInto(table)
        .map(
            stored ->
                new Sourced<>(
                    stored.get(batchId),
                    stored.get("file", String.class),
                    stored.get("line", Integer.class),
                    reader.apply(stored)));
  }

  /** Rows that are not stored, in the order in which {@link #read} would give them. */
  public List<Sourced<T>> inOrderOfKey(List<Sourced<T>> rows) {
    List<Field<?>> key = key();
    return rows.stream()
        .map(row -> Map.entry(writer.toRecord(row.batch(), row.file(), row.line(), row.row()), row))
        .sorted((one, other) -> compare(key, one.getKey(), other.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  @SuppressWarnings("unchecked") // A key is made of text, dates and numbers, and is never null.
  private static int compare(List<Field<?>> key, Record one, Record other) {
    int order = 0;
    for (int i = 0; order == 0 && i < key.size(); i++) {
      order = ((Comparable<Object>) one.get(key.get(i))).compareTo(other.get(key.get(i)));
    }
    return order;
  }

  /** Every row ever stored, in force or not. */
  public Set<T> everyVersion(DSLContext sql) {
    return new HashSet<>(sql.selectFrom(table).fetch(reader::apply));
  }

  void write(DSLContext sql, List<Sourced<T>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    Copy<Record> copy = Copy.into(table);
    for (Field<?> field : table.fields()) {
      copy = withColumn(copy, field);
    }
    copy.stream(
        sql,
        sink ->
            rows.forEach(
                row ->
                    sink.accept(writer.toRecord(row.batch(), row.file(), row.line(), row.row()))));
  }

  Field<Long> batchId() {
    return requireNonNull(table.field("batch_id", Long.class));
  }

  private static <V> Copy<Record> withColumn(Copy<Record> copy, Field<V> field) {
    return copy.column(field, stored -> stored.get(field));
  }
}
