package org.indexops.db.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jspecify.annotations.Nullable;

/**
 * Holds rows of one table against those in force after a batch. A row with a new date is held
 * against the latest before that date.
 */
record RowComparison(DSLContext sql, StoredTable<?> stored, long before) {
  private static final String DAY = "day";
  private static final List<String> SOURCE = List.of("batch_id", "file", "line");

  /** One stored row, and the one that it takes the place of. */
  record Pair(@Nullable Record was, Record now) {}

  List<Pair> pair(List<? extends Record> rows) {
    if (rows.isEmpty()) {
      return List.of();
    }
    Field<?> leading = subject().get(0);
    Map<List<?>, NavigableMap<LocalDate, Record>> known = new HashMap<>();
    sql.selectFrom(stored.table())
        .where(
            stored.batchId().le(before),
            leading.in(rows.stream().map(row -> row.get(leading)).distinct().toList()))
        .orderBy(stored.batchId())
        .forEach(
            row ->
                known
                    .computeIfAbsent(subjectOf(row), key -> new TreeMap<>())
                    .put(keyDay(row), row));
    return rows.stream()
        .map(
            row -> {
              Map.Entry<LocalDate, Record> was =
                  known
                      .getOrDefault(subjectOf(row), Collections.emptyNavigableMap())
                      .floorEntry(keyDay(row));
              return new Pair(was == null ? null : was.getValue(), row);
            })
        .toList();
  }

  /** At least one, so that no row goes unseen. */
  List<RowChange> changes(Pair pair) {
    List<Field<?>> key = stored.key();
    List<RowChange> changes = new ArrayList<>();
    for (Field<?> field : stored.table().fields()) {
      String was = pair.was() == null ? null : RowChange.text(pair.was().get(field));
      String now = RowChange.text(pair.now().get(field));
      // A new event's security is what the change is about, not one of its values.
      boolean names = pair.was() == null && field.getName().equals("security_id");
      if (!names
          && !key.contains(field)
          && !SOURCE.contains(field.getName())
          && !Objects.equals(was, now)) {
        changes.add(
            change(pair.now(), field.getName().equals(DAY) ? "date" : field.getName(), was, now));
      }
    }
    if (changes.isEmpty()) {
      changes.add(
          change(pair.now(), "row", null, pair.was() == null ? "added" : "the same values"));
    }
    return changes;
  }

  static @Nullable LocalDate day(Record row) {
    return row.field(DAY) != null
        ? row.get(DAY, LocalDate.class)
        : row.field("added") != null ? row.get("added", LocalDate.class) : null;
  }

  private RowChange change(Record row, String field, @Nullable String was, @Nullable String now) {
    return new RowChange(
        stored.name(),
        subjectOf(row).stream()
            .filter(part -> !(part instanceof LocalDate))
            .map(String::valueOf)
            .collect(Collectors.joining(" ")),
        row.field("security_id") == null ? null : row.get("security_id", String.class),
        day(row),
        field.replace('_', ' '),
        was,
        now,
        row.get("file", String.class),
        row.get("line", Integer.class),
        row.get(stored.batchId()));
  }

  private List<Field<?>> subject() {
    return stored.key().stream().filter(part -> !part.getName().equals(DAY)).toList();
  }

  private List<?> subjectOf(Record row) {
    return subject().stream().map(part -> row.get(part)).toList();
  }

  private LocalDate keyDay(Record row) {
    return stored.key().stream().anyMatch(part -> part.getName().equals(DAY))
        ? row.get(DAY, LocalDate.class)
        : LocalDate.MIN;
  }
}
