package org.indexops.db.query;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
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

  /** The same rows in the same order, each changed as it is read. */
  default RowSource<T> map(UnaryOperator<T> change) {
    RowSource<T> source = this;
    return new RowSource<>() {
      @Override
      public Slice<T> slice(Query query, int offset, int limit) {
        return slice(query, offset, limit, MOST_COUNTED);
      }

      @Override
      public Slice<T> slice(Query query, int offset, int limit, int enough) {
        Slice<T> found = source.slice(query, offset, limit, enough);
        return new Slice<>(found.rows().stream().map(change).toList(), found.total(), found.more());
      }

      @Override
      public void forEach(Query query, Consumer<T> action) {
        source.forEach(query, row -> action.accept(change.apply(row)));
      }
    };
  }
}
