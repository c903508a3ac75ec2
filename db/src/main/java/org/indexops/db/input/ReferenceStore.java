package org.indexops.db.input;

import java.util.List;
import java.util.function.Predicate;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.privateassets.asset.PrivateData;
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

  /**
   * The rows in force after a batch, unconfirmed events included, but not the private tables or a
   * parallel run's.
   */
  public Inputs inputs(long batch) {
    return readInto(
        Inputs.of(indexes(batch)),
        table -> !table.isPrivate() && !StoredTables.PARALLEL.contains(table),
        batch);
  }

  /** Adds the private tables' rows in force after a batch. */
  public Inputs withPrivateTables(Inputs inputs, long batch) {
    return readInto(inputs, StoredTable::isPrivate, batch);
  }

  public PrivateData privateData(long batch) {
    return new PrivateData(
        Sourced.rows(StoredTables.PRIVATE_ASSETS.read(sql, batch)),
        Sourced.rows(StoredTables.PRIVATE_VALUATIONS.read(sql, batch)),
        read(batch).fx());
  }

  /** The rows' batch and files must be stored first. */
  public void add(Inputs rows) {
    new StoredIndexes(sql).write(rows.indexes());
    StoredTables.all().forEach(table -> write(table, rows));
  }

  /** As last loaded, whether or not they are approved. */
  public List<Sourced<IndexDefinition>> indexes(long batch) {
    return new StoredIndexes(sql).read(batch);
  }

  private Inputs readInto(Inputs inputs, Predicate<StoredTable<?>> wanted, long batch) {
    Inputs found = inputs;
    for (StoredTable<?> table : StoredTables.all()) {
      if (wanted.test(table)) {
        found = with(found, table, batch);
      }
    }
    return found;
  }

  private <T> Inputs with(Inputs inputs, StoredTable<T> table, long batch) {
    return inputs.with(table, table.read(sql, batch));
  }

  private <T> void write(StoredTable<T> table, Inputs rows) {
    table.write(sql, rows.rows(table));
  }
}
