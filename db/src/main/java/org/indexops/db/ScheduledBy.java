package org.indexops.db;

import java.time.YearMonth;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.jooq.Condition;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/** The column that tells a derived index's own review from its family's, for which it is null. */
public final class ScheduledBy {
  private ScheduledBy() {}

  public static @Nullable String write(@Nullable IndexId index) {
    return index == null ? null : index.value();
  }

  public static @Nullable IndexId read(@Nullable String column) {
    return column == null ? null : new IndexId(column);
  }

  public static ReviewId review(@Nullable String column, String period) {
    return new ReviewId(read(column), YearMonth.parse(period));
  }

  /** Unlike {@code is not distinct from}, this can use an index. */
  public static Condition is(Field<String> column, @Nullable IndexId index) {
    return index == null ? column.isNull() : column.eq(index.value());
  }
}
