package org.indexops.ops.web.table;

import java.util.List;
import java.util.Optional;
import org.indexops.db.query.RowSource;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;

/** The part of a listing that a request asks for. Pages count from 1. */
record Paging(RowSource.Query query, int page, int size) {
  private static final int USUAL_SIZE = 50;
  private static final int LARGEST_SIZE = 1000;
  private static final int COUNTED_AHEAD = 5000;

  static final List<Param> PARAMS =
      List.of(
          Param.query("q", String.class, "Text to look for, in any letter case."),
          Param.query(
              "sort",
              String.class,
              "A column's name, with a minus sign before it for descending order."),
          Param.query("page", int.class, "Counted from 1."),
          Param.query("size", int.class, "Rows on a page: 50 unless given, and at most 1000."),
          Param.query("format", String.class, "csv gives every page, as one file."));

  static Paging of(Request request, List<Column> columns) {
    Optional<String> sort = request.query("sort");
    List<String> keys = columns.stream().map(Column::key).toList();
    Optional<Integer> position = sort.map(given -> keys.indexOf(given.replaceFirst("^-", "")));
    if (position.equals(Optional.of(-1))) {
      throw new Problem(
          400,
          "sort is '%s': expected one of %s."
              .formatted(sort.orElseThrow(), String.join(", ", keys)));
    }
    int size = request.number("size").orElse(USUAL_SIZE);
    int page = request.number("page").orElse(1);
    if (size > LARGEST_SIZE || page > 1_000_000) {
      throw new Problem(400, "Expected a size of at most 1000 and a page of at most 1000000.");
    }
    return new Paging(
        new RowSource.Query(
            request.query("q").orElse(""), position.orElse(null), sort.orElse("").startsWith("-")),
        page,
        size);
  }

  /**
   * A person needs only the size of what lies ahead, and counting a long list takes longer than
   * showing it.
   */
  int enoughToCount() {
    return (int)
        Math.min(RowSource.MOST_COUNTED, ((long) page * size / COUNTED_AHEAD + 1) * COUNTED_AHEAD);
  }

  int offset() {
    return (page - 1) * size;
  }

  <T extends Record> RowSource.Slice<T> of(RowSource<T> listing) {
    return listing.slice(query, offset(), size);
  }
}
