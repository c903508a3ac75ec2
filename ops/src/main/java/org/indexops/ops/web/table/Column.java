package org.indexops.ops.web.table;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One component of a row's record. */
public record Column(int position, String key, RecordComponent component) {
  private static final Map<String, String> HEADINGS =
      Map.of("quarterly_return", "Quarter", "annual_return", "12 months");

  static List<Column> of(Class<? extends Record> type) {
    RecordComponent[] components = type.getRecordComponents();
    return IntStream.range(0, components.length)
        .mapToObj(
            i ->
                new Column(
                    i,
                    components[i].getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT),
                    components[i]))
        .toList();
  }

  @Nullable Object read(Record row) {
    try {
      return component.getAccessor().invoke(row);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(row.getClass() + " must be public", e);
    }
  }

  boolean numeric() {
    Class<?> type = component.getType();
    return Number.class.isAssignableFrom(type) || (type.isPrimitive() && type != boolean.class);
  }

  String label() {
    return HEADINGS.getOrDefault(key, Words.of(key.replaceFirst("_(id|at|bp)$", "")))
        + (key.matches(
                "(total|income|old|new|quarterly|annual)_return|capital_growth|(lower|upper)_quartile|median|allocation|gearing|revaluation")
            ? " (%)"
            : key.matches(".*_(restatement|bp)") ? " (bp)" : "");
  }
}
