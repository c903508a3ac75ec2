package org.indexops.calculation.holding;

import java.time.LocalDate;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * One change to one index, as of a close.
 *
 * @param before the shares or the FIF that it replaces; empty for an addition or a deletion
 */
public record Change(
    IndexId index,
    SecurityId security,
    Kind kind,
    LocalDate effective,
    Grounds grounds,
    @Nullable Double before,
    @Nullable Double after) {
  /** The {@code change} column of {@code changes.csv}. */
  public enum Kind implements Coded {
    ADD,
    DELETE,
    SHARES,
    FIF
  }

  public boolean altersMembership() {
    return kind == Kind.ADD || kind == Kind.DELETE;
  }
}
