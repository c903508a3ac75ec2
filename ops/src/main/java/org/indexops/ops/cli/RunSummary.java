package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.schedule.Stop;
import org.indexops.reports.export.Export;

/** What a run did, where it is, and what needs a person. */
record RunSummary(List<FamilyView> families, List<Stop> stops, Export.Totals totals, Path out) {
  private static final int WARNINGS_SHOWN = 3;

  void print(PrintWriter err) {
    totals.warnings().stream()
        .collect(Collectors.groupingBy(Warning::kind, TreeMap::new, Collectors.toList()))
        .forEach(
            (kind, warnings) -> {
              warnings.stream()
                  .limit(WARNINGS_SHOWN)
                  .forEach(warning -> err.println("warning: " + warning.text()));
              if (warnings.size() > WARNINGS_SHOWN) {
                err.println(
                    "warning: ... and %s more of the kind %s, in warnings.csv"
                        .formatted(warnings.size() - WARNINGS_SHOWN, kind.code()));
              }
            });
    err.println();
    families.forEach(context -> err.println(describe(context)));
    err.println(
        "Wrote %s%s to %s"
            .formatted(
                count(totals.levels(), "level"),
                totals.notices() == 0
                    ? " and " + count(totals.changes(), "change")
                    : ", %s and %s"
                        .formatted(
                            count(totals.changes(), "change"), count(totals.notices(), "notice")),
                out));
    stops.stream()
        .filter(stop -> stop.kind() != Stop.Kind.REACHED)
        .forEach(stop -> err.println("%s stopped. %s".formatted(stop.family(), stop.message())));
  }

  int exitCode() {
    if (stops.stream().anyMatch(stop -> stop.kind() == Stop.Kind.FAULT)) {
      return ExitCodes.FAILED;
    }
    return stops.stream().allMatch(stop -> stop.kind() == Stop.Kind.REACHED)
        ? ExitCodes.DONE
        : ExitCodes.NEEDS_A_PERSON;
  }

  private static String describe(FamilyTimeline context) {
    Family family = context.facts().family();
    String name =
        family.id()
            + (family.indexes().size() == 1
                ? ""
                : " and %s derived from it".formatted(family.indexes().size() - 1));
    if (!context.hasCloses()) {
      return "%s: %s"
          .formatted(
              name,
              count(
                  context.done().keySet().stream()
                      .filter(step -> step.name() == StepName.PUBLISH)
                      .count(),
                  "publication"));
    }
    if (context.lastClosed().isBefore(family.root().baseDate())) {
      return "%s: no levels yet; the base date is %s".formatted(name, family.root().baseDate());
    }
    Map<CycleKind, Long> cycles =
        context.done().values().stream()
            .filter(step -> step.name() == StepName.IMPLEMENT)
            .collect(Collectors.groupingBy(Step::kind, Collectors.counting()));
    return "%s: levels from %s to %s; %s, %s, %s"
        .formatted(
            name,
            family.root().baseDate(),
            context.lastClosed(),
            count(cycles.getOrDefault(CycleKind.REVIEW, 0L), "review"),
            count(cycles.getOrDefault(CycleKind.GICS, 0L), "GICS month"),
            count(cycles.getOrDefault(CycleKind.POSTPONEMENT, 0L), "postponement"));
  }

  private static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
