package org.indexops.db.inmemory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Lists that are only ever appended to, so that a step which fails can be undone. */
public final class InMemoryTables {
  private final List<List<?>> tables = new ArrayList<>();

  public <T> List<T> create() {
    List<T> table = new ArrayList<>();
    tables.add(table);
    return table;
  }

  /** If the work throws, every list is left as it was. */
  public <T> T transaction(Supplier<T> work) {
    int[] sizes = tables.stream().mapToInt(List::size).toArray();
    try {
      return work.get();
    } catch (RuntimeException e) {
      for (int i = 0; i < sizes.length; i++) {
        tables.get(i).subList(sizes[i], tables.get(i).size()).clear();
      }
      throw e;
    }
  }
}
