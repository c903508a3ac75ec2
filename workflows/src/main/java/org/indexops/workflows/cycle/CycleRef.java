package org.indexops.workflows.cycle;

import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/**
 * One cycle of one family. Workflows pass this, and never constituents.
 *
 * @param country whose changes wait, in a postponement
 */
public record CycleRef(FamilyRef family, CycleKind kind, String period, @Nullable String country) {

  public static CycleRef of(FamilyRef family, Step step) {
    return new CycleRef(
        family, step.kind(), step.period(), step.country() == null ? null : step.country().code());
  }

  public Step.Key step(StepName name) {
    return new Step.Key(kind, period, country == null ? null : new Country(country), name);
  }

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
