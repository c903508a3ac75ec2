package org.indexops.ops.calendar;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.intake.Faults;
import org.indexops.activities.intake.yaml.IndexesFile;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calendars.market.TradingCalendars;

/** The part of an input folder that a calendar needs. */
public record CalendarInput(
    List<Timetable> timetables, IndexMarkets markets, List<String> warnings) {

  public static CalendarInput read(Path folder, TradingCalendars calendars) {
    Faults faults = new Faults();
    List<IndexDefinition> indexes = IndexesFile.read(folder.resolve(IndexesFile.NAME), faults);
    faults.throwIfAny();
    List<Family> families = Family.of(indexes);
    return new CalendarInput(
        families.stream().map(family -> new Timetable(family, List.of(), calendars)).toList(),
        new IndexMarkets(families, new SecurityMaster(List.of()), List.of()),
        faults.warnings());
  }

  public List<IndexStep> steps(LocalDate from, LocalDate to) {
    List<IndexStep> steps = new ArrayList<>();
    for (Timetable timetable : timetables) {
      for (IndexDefinition index : timetable.family().indexes()) {
        timetable.steps(index, from, to).forEach(step -> steps.add(new IndexStep(index, step)));
      }
    }
    return steps.stream().sorted(IndexStep.BY_DATE).toList();
  }
}
