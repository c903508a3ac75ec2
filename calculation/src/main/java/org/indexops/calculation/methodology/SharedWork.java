package org.indexops.calculation.methodology;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What the indexes of a family work out once between them, in the course of one step. */
public final class SharedWork {
  private final Map<List<Object>, Object> done = new HashMap<>();

  /** Does the work, unless this step has a result of that type and key already. */
  public <T> T once(Class<T> type, Object key, Supplier<T> work) {
    return type.cast(done.computeIfAbsent(List.of(type, key), any -> work.get()));
  }
}
