package org.indexops.workflows.agenda;

import org.indexops.calendars.cycle.CycleKind;
import org.jspecify.annotations.Nullable;

/**
 * One cycle of one family. Workflows pass this, and never constituents.
 *
 * @param country whose changes wait, in a postponement
 */
public record CycleRef(FamilyRef family, CycleKind kind, String period, @Nullable String country) {

  /** Such as {@code review/WORLD/2027-02}. */
  public String label() {
    return kind.code()
        + "/"
        + family.root()
        + "/"
        + period
        + (country == null ? "" : "/" + country);
  }

  public String workflowId() {
    return label() + "@" + family.taskQueue();
  }
}
