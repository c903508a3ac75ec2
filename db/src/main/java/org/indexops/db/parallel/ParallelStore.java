package org.indexops.db.parallel;

import static org.indexops.db.jooq.Tables.PARALLEL_CONSTITUENT;
import static org.indexops.db.jooq.Tables.PARALLEL_LEVEL;
import static org.indexops.db.jooq.Tables.PARALLEL_SETTING;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.reconcile.OtherConstituent;
import org.indexops.calculation.reconcile.OtherLevel;
import org.indexops.calculation.reconcile.Tolerance;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.input.StoredTables;
import org.indexops.db.jooq.tables.ParallelConstituent;
import org.indexops.db.jooq.tables.ParallelLevel;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** The other calculators' figures that have been loaded, and each index's setting. */
public record ParallelStore(DSLContext sql) {
  /** The indexes that have figures or a setting. */
  public SortedSet<IndexId> indexes() {
    return new TreeSet<>(
        sql.select(PARALLEL_LEVEL.INDEX_ID)
            .from(PARALLEL_LEVEL)
            .union(DSL.select(PARALLEL_CONSTITUENT.INDEX_ID).from(PARALLEL_CONSTITUENT))
            .union(DSL.select(PARALLEL_SETTING.INDEX_ID).from(PARALLEL_SETTING))
            .fetch(row -> new IndexId(row.value1())));
  }

  /** As a batch left them, in the order in which they were loaded. */
  public List<OtherLevel> levels(IndexId index, long batch) {
    return sql.selectFrom(PARALLEL_LEVEL)
        .where(PARALLEL_LEVEL.INDEX_ID.eq(index.value()), PARALLEL_LEVEL.BATCH_ID.le(batch))
        .orderBy(PARALLEL_LEVEL.BATCH_ID, PARALLEL_LEVEL.FILE, PARALLEL_LEVEL.LINE)
        .fetch(StoredTables.PARALLEL_LEVELS.reader()::apply);
  }

  /** Each day's, from the last batch that has that day. */
  public List<OtherConstituent> constituents(IndexId index, LocalDate from, LocalDate to) {
    ParallelConstituent any = PARALLEL_CONSTITUENT.as("any_row");
    return sql.selectFrom(PARALLEL_CONSTITUENT)
        .where(
            PARALLEL_CONSTITUENT.INDEX_ID.eq(index.value()),
            PARALLEL_CONSTITUENT.DAY.between(from, to),
            DSL.row(PARALLEL_CONSTITUENT.DAY, PARALLEL_CONSTITUENT.BATCH_ID)
                .in(
                    DSL.select(any.DAY, DSL.max(any.BATCH_ID))
                        .from(any)
                        .where(any.INDEX_ID.eq(index.value()), any.DAY.between(from, to))
                        .groupBy(any.DAY)))
        .fetch(StoredTables.PARALLEL_CONSTITUENTS.reader()::apply);
  }

  /** The indexes with figures for a day. */
  public SortedSet<IndexId> indexesOn(LocalDate day) {
    return new TreeSet<>(
        sql.select(PARALLEL_LEVEL.INDEX_ID)
            .from(PARALLEL_LEVEL)
            .where(PARALLEL_LEVEL.DAY.eq(day))
            .union(
                DSL.select(PARALLEL_CONSTITUENT.INDEX_ID)
                    .from(PARALLEL_CONSTITUENT)
                    .where(PARALLEL_CONSTITUENT.DAY.eq(day)))
            .fetch(row -> new IndexId(row.value1())));
  }

  /**
   * The days for which a batch brought constituents, or a level that differs from the one before
   * it.
   */
  public SortedMap<IndexId, NavigableSet<LocalDate>> changedBy(long batch) {
    ParallelLevel earlier = PARALLEL_LEVEL.as("earlier");
    Field<Double> before =
        DSL.field(
            DSL.select(earlier.LEVEL)
                .from(earlier)
                .where(
                    earlier.INDEX_ID.eq(PARALLEL_LEVEL.INDEX_ID),
                    earlier.DAY.eq(PARALLEL_LEVEL.DAY),
                    earlier.CURRENCY.eq(PARALLEL_LEVEL.CURRENCY),
                    earlier.VARIANT.eq(PARALLEL_LEVEL.VARIANT),
                    earlier.BATCH_ID.lt(batch))
                .orderBy(earlier.BATCH_ID.desc())
                .limit(1));
    SortedMap<IndexId, NavigableSet<LocalDate>> days = new TreeMap<>();
    sql.select(PARALLEL_LEVEL.INDEX_ID, PARALLEL_LEVEL.DAY)
        .from(PARALLEL_LEVEL)
        .where(PARALLEL_LEVEL.BATCH_ID.eq(batch), PARALLEL_LEVEL.LEVEL.isDistinctFrom(before))
        .union(
            DSL.select(PARALLEL_CONSTITUENT.INDEX_ID, PARALLEL_CONSTITUENT.DAY)
                .from(PARALLEL_CONSTITUENT)
                .where(PARALLEL_CONSTITUENT.BATCH_ID.eq(batch)))
        .forEach(
            row ->
                days.computeIfAbsent(new IndexId(row.value1()), index -> new TreeSet<>())
                    .add(row.value2()));
    return days;
  }

  public void set(IndexId family, ParallelSetting setting) {
    sql.insertInto(PARALLEL_SETTING)
        .set(PARALLEL_SETTING.FAMILY_ID, family.value())
        .set(PARALLEL_SETTING.INDEX_ID, setting.index().value())
        .set(PARALLEL_SETTING.TOLERANCE, setting.tolerance().basisPoints())
        .set(PARALLEL_SETTING.ON_BREAK, setting.onBreak().code())
        .execute();
  }

  /** An index that nobody has set raises an alert, at the default tolerance. */
  public ParallelSetting setting(IndexId index) {
    return inForce(PARALLEL_SETTING.INDEX_ID.eq(index.value())).stream()
        .findFirst()
        .orElse(new ParallelSetting(index, Tolerance.DEFAULT, ParallelSetting.OnBreak.ALERT));
  }

  /** Those that hold a family's close. */
  public List<ParallelSetting> holding(IndexId family) {
    return inForce(PARALLEL_SETTING.FAMILY_ID.eq(family.value())).stream()
        .filter(setting -> setting.onBreak() == ParallelSetting.OnBreak.HOLD)
        .toList();
  }

  private List<ParallelSetting> inForce(Condition among) {
    return sql.select(
            PARALLEL_SETTING.INDEX_ID, PARALLEL_SETTING.TOLERANCE, PARALLEL_SETTING.ON_BREAK)
        .distinctOn(PARALLEL_SETTING.INDEX_ID)
        .from(PARALLEL_SETTING)
        .where(among)
        .orderBy(PARALLEL_SETTING.INDEX_ID, PARALLEL_SETTING.SETTING_ID.desc())
        .fetch(
            row ->
                new ParallelSetting(
                    new IndexId(row.value1()),
                    new Tolerance(row.value2()),
                    Coded.parse(ParallelSetting.OnBreak.class, row.value3())));
  }
}
