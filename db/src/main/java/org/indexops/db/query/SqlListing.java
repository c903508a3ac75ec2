package org.indexops.db.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Cursor;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.OrderField;
import org.jooq.Select;
import org.jooq.SelectSeekStepN;
import org.jooq.Table;
import org.jooq.impl.DSL;

/**
 * A listing that the database searches and sorts.
 *
 * @param rows its fields are the components of {@code type}, in order
 * @param newestFirst the positions of the fields that order it, descending, and tell rows apart
 */
record SqlListing<T extends Record>(
    DSLContext sql, Class<T> type, Select<?> rows, List<Integer> newestFirst)
    implements RowSource<T> {
  @Override
  public Slice<T> slice(Query query, int offset, int limit) {
    return slice(query, offset, limit, MOST_COUNTED);
  }

  @Override
  public Slice<T> slice(Query query, int offset, int limit, int enough) {
    List<T> found =
        ordered(sql, query).limit(DSL.inline(offset), DSL.inline(limit + 1)).fetch(this::row);
    boolean more = found.size() > limit;
    Table<?> table = table();
    int total =
        !more && (offset == 0 || !found.isEmpty())
            ? offset + found.size()
            : sql.fetchCount(
                DSL.selectOne()
                    .from(table)
                    .where(matching(table, query))
                    .limit(DSL.inline(enough)));
    return new Slice<>(more ? found.subList(0, limit) : found, Math.min(total, MOST_COUNTED), more);
  }

  @Override
  public void forEach(Query query, Consumer<T> action) {
    // The driver streams only inside a transaction.
    sql.transaction(
        transaction -> {
          try (Cursor<org.jooq.Record> cursor =
              ordered(transaction.dsl(), query).fetchSize(1000).fetchLazy()) {
            cursor.forEach(found -> action.accept(row(found)));
          }
        });
  }

  private T row(org.jooq.Record found) {
    return found.into(type);
  }

  private Table<?> table() {
    return rows.asTable(
        "listed",
        IntStream.range(0, rows.getSelect().size())
            .mapToObj(i -> type.getRecordComponents()[i].getName())
            .toArray(String[]::new));
  }

  private SelectSeekStepN<org.jooq.Record> ordered(DSLContext context, Query query) {
    Table<?> table = table();
    Field<?>[] fields = table.fields();
    List<OrderField<?>> order = new ArrayList<>();
    boolean ascending = query.sort() != null && !query.descending();
    Stream.concat(Stream.ofNullable(query.sort()), newestFirst.stream())
        .distinct()
        .forEach(
            position -> order.add(ascending ? fields[position].asc() : fields[position].desc()));
    return context.select(fields).from(table).where(matching(table, query)).orderBy(order);
  }

  private static Condition matching(Table<?> table, Query query) {
    return query.search().isEmpty()
        ? DSL.noCondition()
        : DSL.or(
            table
                .fieldStream()
                .filter(field -> field.getType() == String.class)
                .map(field -> field.coerce(String.class).containsIgnoreCase(query.search()))
                .toList());
  }
}
