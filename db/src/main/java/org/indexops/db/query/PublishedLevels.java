package org.indexops.db.query;

import org.indexops.calculation.index.PublishedAs;
import org.jspecify.annotations.Nullable;

/** A row whose levels may be rounded for publication. */
public interface PublishedLevels {
  /** Null if its levels are in full. */
  @Nullable Integer decimals();

  static @Nullable Double rounded(@Nullable Double level, PublishedAs quoted) {
    return level == null ? null : quoted.published(level);
  }
}
