package org.indexops.ops.web.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.indexops.db.query.RowSource;

/** A listing of rows that are already at hand, in their own order. */
public record MemoryListing<T extends Record>(Class<T> type, List<T> rows) implements RowSource<T> {
  /** Two letters are a code. */
  private static final int SHORTEST_COUNTRY_SEARCH = 3;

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
    // A table shows a country's code, but people look for its name.
    Set<String> countries =
        wanted.length() < SHORTEST_COUNTRY_SEARCH
            ? Set.of()
            : Stream.of(Locale.getISOCountries())
                .filter(
                    code ->
                        new Country(code).englishName().toLowerCase(Locale.ROOT).contains(wanted))
                .collect(Collectors.toSet());
    Stream<T> found =
        rows.stream()
            .filter(
                row ->
                    wanted.isEmpty()
                        || columns.stream()
                            .anyMatch(column -> matches(column, row, wanted, countries)));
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

  private static boolean matches(Column column, Record row, String wanted, Set<String> countries) {
    Object value = column.numeric() ? null : column.read(row);
    String text =
        value instanceof Coded constant ? constant.code() : value instanceof String own ? own : "";
    return text.toLowerCase(Locale.ROOT).contains(wanted)
        || Cell.worded(column.key(), text).toLowerCase(Locale.ROOT).contains(wanted)
        || (column.key().equals("country") && countries.contains(text));
  }

  @SuppressWarnings("unchecked") // One column holds one comparable type.
  private static int compare(Object one, Object other) {
    return one instanceof String text
        ? text.compareToIgnoreCase((String) other)
        : ((Comparable<Object>) one).compareTo(other);
  }
}
