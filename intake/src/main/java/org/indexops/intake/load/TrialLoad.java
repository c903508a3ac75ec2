package org.indexops.intake.load;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Batches;
import org.indexops.db.input.InMemoryStaging;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.OverlaidPrices;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Published;
import org.indexops.intake.check.Findings;
import org.indexops.intake.check.InputSnapshot;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.indexops.intake.yaml.IndexesFile;
import org.jooq.DSLContext;

/**
 * The inputs as they would be if a folder were loaded. It is read and checked as a load is, but in
 * memory: it takes no lock and no batch number.
 *
 * @param files the names of those that were read
 * @param setsRates whether they give exchange rates
 */
public record TrialLoad(
    InputSnapshot inputs,
    OverlaidPrices prices,
    List<String> files,
    List<String> warnings,
    boolean setsRates) {
  /** Throws {@link BadInputException} with every fault found. */
  public static TrialLoad of(
      DSLContext sql,
      Path folder,
      TradingCalendars calendars,
      Published published,
      LocalDate today) {
    Batches batches = new Batches(sql);
    InputSnapshot before = InputSnapshot.read(sql, batches.latest());
    long batch = before.batch() + 1;
    InMemoryStaging staging = new InMemoryStaging();
    FolderContents contents =
        new FolderReader(folder, new BatchFiles(Map.of(), line -> {}), batch, List.of())
            .readAll(staging, line -> {});
    Inputs differing = contents.rows().without(before.rows());
    Inputs changes =
        ReplacedWeights.addTo(
            differing.where(row -> !(row.row() instanceof IndexDefinition)),
            contents.rows(),
            before.data().weights(),
            row -> true);
    Inputs rows = before.rows();
    for (InputTable<?> table : InputTables.all()) {
      rows = merged(table, rows, changes);
    }
    InputSnapshot after = new InputSnapshot(batch, rows, rows.referenceData());
    OverlaidPrices prices =
        new OverlaidPrices(
            sql, before.batch(), staging.prices(batch, rows, after.data(), contents.files()::name));
    new LoadChecks(prices, calendars, published.progressByFamily(sql), published.isLive(sql), today)
        .run(
            new PendingBatch(
                contents,
                before,
                changes,
                changes.events(),
                PrivateLoad.onto(before.rows(), changes),
                true),
            after,
            new Findings(contents.faults(), batch),
            () -> {});
    contents.faults().throwIfAny();
    List<String> warnings = new ArrayList<>(contents.faults().warnings());
    if (!differing.indexes().isEmpty()) {
      warnings.add(
          IndexesFile.NAME
              + " differs from the definitions that are loaded, and is not used. To try other definitions, use backtest.");
    }
    return new TrialLoad(
        after,
        prices,
        contents.files().all().stream().map(BatchFile::name).toList(),
        warnings,
        !changes.fx().isEmpty());
  }

  private static <T> Inputs merged(InputTable<T> table, Inputs known, Inputs changes) {
    return table
        .storage()
        .filter(storage -> !storage.isPrivate() && !changes.rows(storage).isEmpty())
        .map(
            storage -> {
              Map<List<?>, Sourced<T>> byKey = new LinkedHashMap<>();
              Stream.concat(known.rows(storage).stream(), changes.rows(storage).stream())
                  .forEach(row -> byKey.put(table.keyOf(row.row()), row));
              return known.with(storage, storage.inOrderOfKey(List.copyOf(byKey.values())));
            })
        .orElse(known);
  }
}
