package org.indexops.reports.export;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.indexops.activities.backtest.SimulatedFamily;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.LevelRows;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.levels.Level;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.inmemory.InMemoryChanges;
import org.indexops.db.inmemory.InMemoryLevels;

/** Writes the tables that a store's export and a back-test share. */
public record IndexResults(
    List<FamilyView> all,
    Consumer<Consumer<Level>> eachLevel,
    Consumer<Consumer<Change>> eachChange,
    OutputFolder out) {
  public static IndexResults simulated(List<SimulatedFamily> families, OutputFolder out) {
    return new IndexResults(
        families.stream().map(SimulatedFamily::view).toList(),
        action ->
            families.stream()
                .flatMap(family -> family.results().levels().all())
                .sorted(InMemoryLevels.ORDER)
                .forEach(action),
        action ->
            families.stream()
                .flatMap(family -> family.results().changes().all())
                .sorted(InMemoryChanges.ORDER)
                .forEach(action),
        out);
  }

  public Export.Totals write() {
    long levels = levels();
    out.table(
        "constituents.csv",
        ResultFiles.CONSTITUENTS,
        csv -> all.forEach(context -> new ConstituentRows(context).write(csv)));
    long changes = changes();
    out.table(
        "decisions.csv",
        ResultFiles.DECISIONS,
        csv -> all.forEach(context -> decisions(context, csv)));
    List<Warning> warnings = new ArrayList<>();
    out.table(
        "warnings.csv",
        List.of("date", "family_id", "kind", "subject", "message"),
        csv ->
            all.forEach(
                context -> {
                  for (Warning warning : context.stores().warnings().of(context.id())) {
                    warnings.add(warning);
                    csv.row(
                        warning.date(),
                        context.id(),
                        warning.kind(),
                        warning.subject(),
                        warning.text());
                  }
                }));
    return new Export.Totals(levels, changes, 0, warnings);
  }

  private long levels() {
    AtomicLong count = new AtomicLong();
    out.table(
        "levels.csv",
        LevelRows.HEADER,
        csv ->
            eachLevel.accept(
                level -> {
                  LevelRows.write(csv, level);
                  count.addAndGet(level.variants().size());
                }));
    return count.get();
  }

  private long changes() {
    AtomicLong count = new AtomicLong();
    out.table(
        "changes.csv",
        ResultFiles.CHANGES,
        csv ->
            eachChange.accept(
                change -> {
                  ResultFiles.change(csv, change);
                  count.incrementAndGet();
                }));
    return count.get();
  }

  private void decisions(FamilyView context, CsvOut csv) {
    context
        .facts()
        .family()
        .indexes()
        .forEach(index -> ResultFiles.firstDecisions(csv, context.stores(), index));
    for (ScheduledReview review : context.stores().proposals().reviews(context.id())) {
      // What is not yet announced can move markets, so it stays in the store.
      if (context.doneOn(review.id(), StepName.ANNOUNCE).isPresent()) {
        ResultFiles.decisions(csv, context.stores(), review.id());
      }
    }
  }
}
