package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calendars.cycle.IndexSchedule;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.intake.Faults;
import org.indexops.intake.yaml.DefinitionLines;

/** A schedule's calendars exist, and its dates are in order in every year that they cover. */
public record ScheduleCheck(TradingCalendars calendars, DefinitionLines lines, Faults faults) {
  private record Case(IndexSchedule schedule, LocalDate from) {}

  public void run(List<IndexDefinition> indexes) {
    // Hundreds of indexes may share one schedule.
    Map<Case, Optional<String>> objections = new HashMap<>();
    for (IndexDefinition index : indexes) {
      IndexSchedule schedule = index.options().schedule();
      if (schedule != null) {
        objections
            .computeIfAbsent(
                new Case(schedule, index.baseDate()),
                key -> schedule.objection(calendars, key.from()))
            .ifPresent(objection -> faults.add(lines.fault(index.id(), "schedule", objection)));
      }
    }
  }
}
