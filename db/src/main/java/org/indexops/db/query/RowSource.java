package org.indexops.db.query;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rows that can be searched, sorted and read in part. A row's components are its columns. */
public interface RowSource<T extends Record> {
  /** Counting stops here, since nobody pages so far. */
  int MOST_COUNTED = 100_000;

  /**
   * Which rows, in which order.
   *
   * @param search text that some column of text must contain, whatever its letter case
   * @param sort a column's position; absent for the listing's own order
   */
  record Query(String search, @Nullable Integer sort, boolean descending) {}

  /** {@code total} is at most {@link #MOST_COUNTED}. */
  record Slice<T>(List<T> rows, int total, boolean more) {}

  Slice<T> slice(Query query, int offset, int limit);

  /** May stop counting at {@code enough}, where counting is dear. */
  default Slice<T> slice(Query query, int offset, int limit, int enough) {
    return slice(query, offset, limit);
  }

  void forEach(Query query, Consumer<T> action);
}
