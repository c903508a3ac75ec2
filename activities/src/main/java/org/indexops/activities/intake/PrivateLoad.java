package org.indexops.activities.intake;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.activities.intake.check.Findings;
import org.indexops.activities.intake.check.PrivateAssetCheck;
import org.indexops.activities.intake.check.PrivateDefinitionCheck;
import org.indexops.activities.intake.check.Snapshot;
import org.indexops.calculation.privateassets.asset.Dimension;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.db.input.PrivateInputs;
import org.indexops.db.input.Sourced;
import org.jooq.DSLContext;

/** The private tables' part of a load. */
record PrivateLoad(DSLContext sql, Findings findings) {

  /** Stores the rows that are new or differ, checks the whole, and answers how many it stored. */
  long store(PrivateInputs loaded, Snapshot before, Snapshot after) {
    new PrivateDefinitionCheck(sql, before, after, findings).run();
    if (loaded.size() == 0) {
      return 0;
    }
    PrivateInputs known = PrivateInputs.read(sql, before.batch());
    PrivateInputs changes =
        new PrivateInputs(
                spellRegionsAlike(known.assets(), loaded.assets()),
                loaded.valuations(),
                loaded.estimates())
            .without(known);
    changes.store(sql);
    new PrivateAssetCheck(PrivateInputs.read(sql, after.batch()), after.data().fx(), findings)
        .run();
    return changes.size();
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
