package org.indexops.db.definition;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.jspecify.annotations.Nullable;

/**
 * A family as a load on a live store proposed it.
 *
 * @param changes against the version approved before it; none if it only withdrew a proposal
 * @param effective null until it is submitted
 */
public record DefinitionVersion(
    IndexId family,
    int number,
    long batch,
    List<IndexId> indexes,
    List<String> changes,
    @Nullable LocalDate effective,
    @Nullable Instant approvedAt) {
  /** Such as {@code definition/WORLD/2}. */
  public String label() {
    return "%s/%s/%s".formatted(CycleKind.DEFINITION.code(), family, number);
  }

  public boolean isApproved() {
    return approvedAt != null;
  }
}
