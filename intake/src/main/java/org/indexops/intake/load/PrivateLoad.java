package org.indexops.intake.load;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Dimension;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.LoadedFile;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.check.Findings;
import org.indexops.intake.check.InputSnapshot;
import org.indexops.intake.check.PrivateAssetCheck;
import org.indexops.intake.check.PrivateDefinitionCheck;
import org.indexops.intake.check.ReceiptCheck;
import org.jooq.DSLContext;

/**
 * The private tables' part of a load.
 *
 * @param loaded all the rows read, of any table
 * @param known the rows in force before it; without the private tables if it has no private rows
 */
record PrivateLoad(Inputs loaded, Inputs known) {
  static PrivateLoad of(DSLContext sql, Inputs read, InputSnapshot before) {
    Inputs known =
        hasPrivateRows(read)
            ? new ReferenceStore(sql).withPrivateTables(before.rows(), before.batch())
            : before.rows();
    return onto(known, read);
  }

  static PrivateLoad onto(Inputs known, Inputs read) {
    return new PrivateLoad(
        read.with(
            StoredTables.PRIVATE_ASSETS,
            spellRegionsAlike(
                known.rows(StoredTables.PRIVATE_ASSETS), read.rows(StoredTables.PRIVATE_ASSETS))),
        known);
  }

  private static boolean hasPrivateRows(Inputs read) {
    return StoredTables.all().stream()
        .anyMatch(table -> table.isPrivate() && !read.rows(table).isEmpty());
  }

  /** A valuation gives way to one received later, which loading it again cannot undo. */
  void warnOfLaterReceipts(List<LoadedFile> otherFiles, LoadHistory history, Faults faults) {
    Set<LoadedFile> others = new HashSet<>(otherFiles);
    Map<List<?>, Sourced<AssetValuation>> latest = new HashMap<>();
    known
        .rows(StoredTables.PRIVATE_VALUATIONS)
        .forEach(row -> latest.put(List.of(row.row().asset(), row.row().month()), row));
    Set<AssetValuation> own =
        new HashSet<>(Sourced.rows(loaded.rows(StoredTables.PRIVATE_VALUATIONS)));
    for (Sourced<AssetValuation> row : loaded.rows(StoredTables.PRIVATE_VALUATIONS)) {
      Sourced<AssetValuation> winner = latest.get(List.of(row.row().asset(), row.row().month()));
      if (winner != null
          && winner.row().received().isAfter(row.row().received())
          && !own.contains(winner.row())
          && others.contains(history.of(winner))) {
        faults.warn(
            new Fault(
                row.file(),
                row.line(),
                "received_on",
                null,
                "asset %s's row for this period in %s was received later, and holds. To undo it, load these figures with received_on %s or later"
                    .formatted(
                        row.row().asset(), history.of(winner).label(), winner.row().received())));
      }
    }
  }

  void check(
      DSLContext sql,
      InputSnapshot before,
      InputSnapshot after,
      Supplier<Inputs> withPrivateTables,
      LocalDate today,
      Findings findings) {
    new PrivateDefinitionCheck(sql, before, after, findings).run();
    if (hasPrivateRows(loaded)) {
      Inputs store = withPrivateTables.get();
      new PrivateAssetCheck(store, after.data().fx(), findings).run();
      new ReceiptCheck(store, today, findings).run();
    }
  }

  /**
   * A region names a series, so "europe" must not open a second one beside "Europe". The first
   * spelling loaded holds.
   */
  private static List<Sourced<PrivateAsset>> spellRegionsAlike(
      List<Sourced<PrivateAsset>> known, List<Sourced<PrivateAsset>> loaded) {
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Stream.concat(known.stream(), loaded.stream())
        .flatMap(asset -> region(asset).stream())
        .forEach(region -> spellings.putIfAbsent(region, region));
    return loaded.stream()
        .map(
            asset ->
                region(asset)
                    .map(spellings::get)
                    .map(
                        region ->
                            new Sourced<>(
                                asset.batch(),
                                asset.file(),
                                asset.line(),
                                asset.row().inRegion(region)))
                    .orElse(asset))
        .toList();
  }

  private static Optional<String> region(Sourced<PrivateAsset> asset) {
    return Optional.ofNullable(asset.row().classes().get(Dimension.REGION));
  }
}
