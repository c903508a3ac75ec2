package org.indexops.calculation.policy;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Values that hold, each under its key, from a date until the next. */
final class Timeline<K, V> {
  private final Map<K, NavigableMap<LocalDate, V>> values = new HashMap<>();

  void put(K key, LocalDate from, V value) {
    values.computeIfAbsent(key, any -> new TreeMap<>()).put(from, value);
  }

  Optional<V> on(K key, LocalDate day) {
    return Optional.ofNullable(values.get(key))
        .map(dated -> dated.floorEntry(day))
        .map(Map.Entry::getValue);
  }
}
