package org.indexops.db.query;

import java.util.function.Consumer;
import java.util.function.Function;

/** A listing whose own query does the search, so that it can use an index. */
record SearchedAtSource<T extends Record>(Function<String, RowSource<T>> matching)
    implements RowSource<T> {
  @Override
  public Slice<T> slice(Query query, int offset, int limit) {
    return slice(query, offset, limit, MOST_COUNTED);
  }

  @Override
  public Slice<T> slice(Query query, int offset, int limit, int enough) {
    return matching.apply(query.search()).slice(orderOf(query), offset, limit, enough);
  }

  @Override
  public void forEach(Query query, Consumer<T> action) {
    matching.apply(query.search()).forEach(orderOf(query), action);
  }

  private static Query orderOf(Query query) {
    return new Query("", query.sort(), query.descending());
  }
}
