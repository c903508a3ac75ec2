package org.indexops.ops.calendar;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.indexops.calculation.index.CutOffSchedule;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calendars.cycle.ClassificationSchedule;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.intake.Faults;
import org.indexops.intake.check.ScheduleCheck;
import org.indexops.intake.load.FolderTables;
import org.indexops.intake.yaml.IndexesFile;

/** The part of an input folder that a calendar needs. */
public record CalendarInput(
    List<Timetable> timetables, IndexMarkets markets, List<String> warnings) {

  public static CalendarInput read(Path folder, TradingCalendars calendars) {
    Faults faults = new Faults();
    IndexesFile.Contents file = IndexesFile.contents(folder.resolve(IndexesFile.NAME), faults);
    List<IndexDefinition> indexes = file.indexes();
    new ScheduleCheck(calendars, file.lines(), faults).run(indexes);
    faults.throwIfAny();
    List<Family> families = Family.of(indexes);
    FolderTables tables = new FolderTables(folder, faults);
    Map<IndexId, List<ReviewOverride>> overrides = tables.reviewDates(families, calendars);
    SecurityMaster securities = tables.securities();
    faults.throwIfAny();
    List<String> warnings = new ArrayList<>(faults.warnings());
    IndexMarkets markets =
        new IndexMarkets(families, securities, memberships(folder, warnings::add));
    List<Timetable> timetables =
        families.stream().map(family -> Timetable.of(family, overrides, calendars)).toList();
    return new CalendarInput(timetables, markets, List.copyOf(warnings));
  }

  /** Memberships only narrow the holiday warnings, so a fault in them stops nothing. */
  private static List<Membership> memberships(Path folder, Consumer<String> warn) {
    Faults faults = new Faults();
    List<Membership> memberships = new FolderTables(folder, faults).memberships();
    if (faults.isEmpty()) {
      return memberships;
    }
    warn.accept(
        "Holidays are checked in every country of securities, because of "
            + faults.faults().get(0));
    return List.of();
  }

  public List<IndexStep> steps(LocalDate from, LocalDate to, boolean withClassification) {
    List<IndexStep> steps = new ArrayList<>();
    for (Timetable timetable : timetables) {
      for (IndexDefinition index : timetable.family().withMembers()) {
        Stream.concat(
                timetable.steps(index, from, to).stream(),
                new CutOffSchedule(timetable).steps(index, from, to).stream())
            .forEach(step -> steps.add(new IndexStep(index, step)));
        if (withClassification && timetable.classifiesMarkets()) {
          ClassificationSchedule.steps(from, to).stream()
              .filter(step -> step.date().isAfter(index.baseDate()))
              .forEach(step -> steps.add(new IndexStep(index, step)));
        }
      }
    }
    return steps.stream().sorted(IndexStep.BY_DATE).toList();
  }
}
