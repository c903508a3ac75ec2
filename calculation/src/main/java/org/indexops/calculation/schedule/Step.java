package org.indexops.calculation.schedule;

import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ScheduledStep;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/** One step of a family's cycle. Only a postponement's has a country. */
public record Step(
    CycleKind kind, String period, @Nullable Country country, StepName name, LocalDate date) {
  /** The cycle that a step belongs to. */
  public record CycleKey(CycleKind kind, String period, @Nullable Country country) {}

  /** A step whatever its date. */
  public record Key(CycleKind kind, String period, @Nullable Country country, StepName name) {}

  public static Step of(ScheduledStep step) {
    return new Step(step.kind(), step.period(), null, step.step(), step.date());
  }

  public CycleKey cycle() {
    return new CycleKey(kind, period, country);
  }

  public Key key() {
    return new Key(kind, period, country, name);
  }

  public YearMonth month() {
    return YearMonth.parse(period);
  }

  public Step on(LocalDate day) {
    return new Step(kind, period, country, name, day);
  }
}
