package org.indexops.ops.web.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Remembers the latest few results of a slow calculation. A key must name all that its result
 * depends on.
 */
public final class RecentResults<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;

  public RecentResults(int capacity) {
    this.capacity = capacity;
  }

  public synchronized Optional<V> find(K key) {
    return Optional.ofNullable(values.get(key));
  }

  public synchronized V put(K key, V value) {
    values.put(key, value);
    if (values.size() > capacity) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }

  V get(K key, Supplier<V> calculation) {
    return find(key).orElseGet(() -> put(key, calculation.get()));
  }

  public synchronized void remove(K key) {
    values.remove(key);
  }
}
