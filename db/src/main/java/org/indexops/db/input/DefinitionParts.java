package org.indexops.db.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.db.jooq.tables.records.IndexDefinitionRecord;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;

/** The rows of one table that belong to the definitions stored up to a batch. */
final class DefinitionParts<R extends Record> {
  private record Version(String index, long batch) {}

  private final Map<Version, List<R>> rows = new HashMap<>();

  DefinitionParts(DSLContext sql, Table<R> table, long batch) {
    Field<Long> batchId = requireNonNull(table.field("batch_id", Long.class));
    for (R row :
        sql.selectFrom(table)
            .where(batchId.le(batch))
            .orderBy(requireNonNull(table.getPrimaryKey()).getFields())
            .fetch()) {
      rows.computeIfAbsent(
              new Version(row.get("index_id", String.class), row.get(batchId)),
              version -> new ArrayList<>())
          .add(row);
    }
  }

  /** In order of key. */
  List<R> all(IndexDefinitionRecord definition) {
    return rows.getOrDefault(
        new Version(definition.getIndexId(), definition.getBatchId()), List.of());
  }

  Optional<R> one(IndexDefinitionRecord definition) {
    return all(definition).stream().findFirst();
  }
}
