package org.indexops.ops.web.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.indexops.db.query.RowSource;

/** A listing of rows that are already at hand, in their own order. */
public record MemoryListing<T extends Record>(Class<T> type, List<T> rows) implements RowSource<T> {
  @Override
  public Slice<T> slice(Query query, int offset, int limit) {
    List<T> found = find(query);
    return new Slice<>(
        found.stream().skip(offset).limit(limit).toList(),
        Math.min(found.size(), MOST_COUNTED),
        found.size() > offset + limit);
  }

  @Override
  public void forEach(Query query, Consumer<T> action) {
    find(query).forEach(action);
  }

  private List<T> find(Query query) {
    List<Column> columns = Column.of(type);
    String wanted = query.search().toLowerCase(Locale.ROOT);
    Stream<T> found =
        rows.stream()
            .filter(
                row ->
                    wanted.isEmpty()
                        || columns.stream()
                            .anyMatch(
                                column ->
                                    column.read(row) instanceof String text
                                        && text.toLowerCase(Locale.ROOT).contains(wanted)));
    if (query.sort() == null) {
      return found.toList();
    }
    Column by = columns.get(query.sort());
    Comparator<Object> order = MemoryListing::compare;
    return found
        .sorted(
            Comparator.comparing(
                by::read, Comparator.nullsLast(query.descending() ? order.reversed() : order)))
        .toList();
  }

  @SuppressWarnings("unchecked") // One column holds one comparable type.
  private static int compare(Object one, Object other) {
    return one instanceof String text
        ? text.compareToIgnoreCase((String) other)
        : ((Comparable<Object>) one).compareTo(other);
  }
}
