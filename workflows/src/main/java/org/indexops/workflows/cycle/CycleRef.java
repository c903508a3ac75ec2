package org.indexops.workflows.cycle;

import java.time.LocalDate;
import java.util.Objects;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/**
 * One cycle of one family. Workflows pass this, and never constituents.
 *
 * @param country whose changes wait, in a postponement
 * @param index the derived index whose own review it is, or is part of
 */
public record CycleRef(
    FamilyRef family,
    CycleKind kind,
    String period,
    @Nullable String country,
    @Nullable String index) {
  /** One of the family's own. */
  public CycleRef(FamilyRef family, CycleKind kind, String period, @Nullable String country) {
    this(family, kind, period, country, null);
  }

  public static CycleRef of(FamilyRef family, Step step) {
    return new CycleRef(
        family,
        step.kind(),
        step.period(),
        step.country() == null ? null : step.country().code(),
        step.index() == null ? null : step.index().value());
  }

  public Step.CycleKey key() {
    return new Step.CycleKey(
        kind,
        period,
        country == null ? null : new Country(country),
        index == null ? null : new IndexId(index));
  }

  public Step.Key step(StepName name) {
    return key().step(name, LocalDate.EPOCH).key();
  }

  /** Such as {@code review/WORLD/2027-02}. */
  public String label() {
    return kind.code()
        + "/"
        + Objects.requireNonNullElse(index, family.root())
        + "/"
        + period
        + (country == null ? "" : "/" + country);
  }

  public String workflowId() {
    return label() + "@" + family.taskQueue();
  }
}
