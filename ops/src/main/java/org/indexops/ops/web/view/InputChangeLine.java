package org.indexops.ops.web.view;

import java.time.LocalDate;
import java.util.List;
import org.indexops.db.input.RowChange;
import org.indexops.db.query.RowSource;
import org.indexops.ops.web.table.MemoryListing;
import org.jspecify.annotations.Nullable;

/** One value of an input row, before a load and after it. */
public record InputChangeLine(
    String table,
    String about,
    @Nullable LocalDate date,
    String field,
    @Nullable String oldValue,
    @Nullable String newValue,
    String file,
    int line,
    long batch) {
  static RowSource<InputChangeLine> listing(List<RowChange> changes) {
    return new MemoryListing<>(
        InputChangeLine.class, changes.stream().map(InputChangeLine::of).toList());
  }

  private static InputChangeLine of(RowChange change) {
    String security = change.securityId();
    return new InputChangeLine(
        change.table(),
        security == null || change.id().endsWith(security)
            ? change.id()
            : "%s (%s)".formatted(security, change.id()),
        change.date(),
        change.field(),
        change.was(),
        change.now(),
        change.file(),
        change.line(),
        change.batch());
  }
}
