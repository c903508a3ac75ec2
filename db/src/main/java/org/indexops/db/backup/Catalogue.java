package org.indexops.db.backup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.db.StoreException;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record2;
import org.jooq.impl.DSL;

/** The tables and sequences of the connection's schema, whichever release made them. */
record Catalogue(DSLContext sql) {
  private static final String HERE =
      "(select oid from pg_namespace where nspname = current_schema())";

  /** A table, with the columns that COPY can fill. */
  record Relation(String name, List<String> columns) {
    String forCopy(DSLContext sql) {
      return sql.render(DSL.name(name))
          + columns.stream()
              .map(column -> sql.render(DSL.name(column)))
              .collect(Collectors.joining(", ", " (", ")"));
    }
  }

  boolean isEmpty() {
    return sql.fetch("select 1 from pg_class where relnamespace = " + HERE + " limit 1").isEmpty();
  }

  /** Each after those to which it has a key that cannot be deferred. */
  List<Relation> tables() {
    Map<String, List<String>> waiting =
        new TreeMap<>(
            pairs(
                """
                select relname::text, attname::text from pg_class c join pg_attribute on attrelid = c.oid
                where relkind = 'r' and relname <> 'flyway_schema_history' and attnum > 0
                  and not attisdropped and attgenerated = '' and relnamespace = %s
                order by attnum"""));
    Map<String, List<String>> parents =
        pairs(
            """
            select child.relname::text, parent.relname::text from pg_constraint
              join pg_class child on child.oid = conrelid join pg_class parent on parent.oid = confrelid
            where contype = 'f' and not condeferrable and conrelid <> confrelid and connamespace = %s""");
    List<Relation> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      String next =
          waiting.keySet().stream()
              .filter(
                  table ->
                      parents.getOrDefault(table, List.of()).stream()
                          .noneMatch(waiting::containsKey))
              .findFirst()
              .orElseThrow(
                  () ->
                      new StoreException(
                          "Keys that cannot be deferred form a circle among " + waiting.keySet()));
      ordered.add(new Relation(next, requireNonNull(waiting.remove(next))));
    }
    return ordered;
  }

  /** A sequence ignores snapshots, so it may be ahead of the rows, which does no harm. */
  Map<String, Long> sequences() {
    Field<String> name = DSL.field("sequencename", String.class);
    Field<Long> last = DSL.field("last_value", Long.class);
    return sql.select(name, last)
        .from("pg_sequences")
        .where("schemaname = current_schema()")
        .and(last.isNotNull())
        .orderBy(name)
        .fetchMap(name, last);
  }

  private Map<String, List<String>> pairs(String query) {
    return sql.resultQuery(query.replace("%s", HERE))
        .coerce(DSL.field("key", String.class), DSL.field("value", String.class))
        .collect(
            Collectors.groupingBy(
                Record2::value1, Collectors.mapping(Record2::value2, Collectors.toList())));
  }
}
