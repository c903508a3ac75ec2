package org.indexops.db.input;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.ReferenceData;
import org.jooq.DSLContext;

/** Every input but prices. */
public final class ReferenceStore {
  private final DSLContext sql;

  public ReferenceStore(DSLContext sql) {
    this.sql = sql;
  }

  /** The result for a batch never changes, so a caller may keep it. */
  public ReferenceData read(long batch) {
    return inputs(batch).referenceData();
  }

  /** The rows in force after a batch, unconfirmed events included. */
  public Inputs inputs(long batch) {
    return new Inputs(
        new StoredIndexes(sql).read(batch),
        new StoredSecurities().read(sql, batch),
        new StoredEvents().read(sql, batch),
        new StoredMemberships().read(sql, batch),
        new StoredRates().read(sql, batch),
        new StoredWithholding().read(sql, batch),
        new StoredClosures().read(sql, batch),
        new StoredReviewDates().read(sql, batch),
        PolicyRows.read(sql, batch));
  }

  /** Every row ever stored, in force or not, of all the tables but prices. */
  public Set<Object> everyVersion() {
    return Stream.<VersionedTable<?, ?>>of(
            new StoredSecurities(),
            new StoredEvents(),
            new StoredMemberships(),
            new StoredRates(),
            new StoredWithholding(),
            new StoredClosures(),
            new StoredReviewDates(),
            new StoredCountries(),
            new StoredEligibleGics(),
            new StoredSecurityTypes(),
            new StoredThresholds(),
            new StoredPrivateAssets(),
            new StoredAssetValuations(),
            new StoredMarketEstimates())
        .<Sourced<?>>flatMap(table -> table.everyVersion(sql).stream())
        .map(Sourced::row)
        .collect(Collectors.toSet());
  }

  /** The rows' batch and files must be stored first. */
  public void add(Inputs rows) {
    new StoredIndexes(sql).write(rows.indexes());
    new StoredSecurities().write(sql, rows.securities());
    new StoredEvents().write(sql, rows.events());
    new StoredMemberships().write(sql, rows.memberships());
    new StoredRates().write(sql, rows.fx());
    new StoredWithholding().write(sql, rows.withholding());
    new StoredClosures().write(sql, rows.closures());
    new StoredReviewDates().write(sql, rows.reviewDates());
    rows.policy().write(sql);
  }

  /** As last loaded, whether or not they are approved. */
  public List<Sourced<IndexDefinition>> indexes(long batch) {
    return new StoredIndexes(sql).read(batch);
  }
}
