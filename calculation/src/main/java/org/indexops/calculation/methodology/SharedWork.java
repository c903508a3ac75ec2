package org.indexops.calculation.methodology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/** What the indexes of a family work out once between them, in the course of one step. */
public final class SharedWork {
  private final Map<List<Object>, Object> done = new HashMap<>();

  private final @Nullable Map<IndexId, Map<SecurityId, List<Reason>>> measures;

  public SharedWork() {
    this(false);
  }

  private SharedWork(boolean keepsMeasures) {
    measures = keepsMeasures ? new HashMap<>() : null;
  }

  /** For a preview, which also shows the tests that were passed. */
  public static SharedWork keepingMeasures() {
    return new SharedWork(true);
  }

  /**
   * Notes figures that were held against thresholds, and that the security's reason may not give.
   */
  public void measure(IndexId index, SecurityId security, Supplier<List<Reason>> tests) {
    if (measures != null) {
      measures
          .computeIfAbsent(index, any -> new HashMap<>())
          .computeIfAbsent(security, any -> new ArrayList<>())
          .addAll(tests.get());
    }
  }

  public Map<SecurityId, List<Reason>> measures(IndexId index) {
    return measures == null ? Map.of() : measures.getOrDefault(index, Map.of());
  }

  /** Does the work, unless this step has a result of that type and key already. */
  public <T> T once(Class<T> type, Object key, Supplier<T> work) {
    return type.cast(done.computeIfAbsent(List.of(type, key), any -> work.get()));
  }
}
