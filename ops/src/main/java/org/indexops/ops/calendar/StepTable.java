package org.indexops.ops.calendar;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.indexops.activities.output.CsvOut;
import org.indexops.calendars.cycle.ScheduledStep;

/** Steps as rows: aligned for people, or CSV for scripts. */
public final class StepTable {
  private StepTable() {}

  public static void printCsv(List<IndexStep> steps, PrintWriter out) throws IOException {
    CsvOut csv = new CsvOut(out, "index_id", "kind", "period", "step", "date");
    for (IndexStep line : steps) {
      ScheduledStep step = line.step();
      csv.row(line.index().id(), step.kind(), step.period(), step.step(), step.date());
    }
    csv.flush();
  }

  public static void printAligned(List<IndexStep> steps, PrintWriter out) {
    if (steps.isEmpty()) {
      out.println("No steps fall on these days.");
      return;
    }
    DateTimeFormatter day = DateTimeFormatter.ofPattern("EEE uuuu-MM-dd", Locale.ENGLISH);
    int width =
        steps.stream().mapToInt(line -> line.step().step().code().length()).reduce(15, Math::max);
    String row = "%-14s  %-15s  %-7s  %-" + width + "s  %s%n";
    out.printf(row, "Date", "Kind", "Period", "Step", "Index");
    for (IndexStep line : steps) {
      ScheduledStep step = line.step();
      out.printf(
          row,
          day.format(step.date()),
          step.kind().code(),
          step.period(),
          step.step().code(),
          line.index().id());
    }
  }
}
