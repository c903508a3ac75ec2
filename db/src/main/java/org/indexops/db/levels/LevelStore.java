package org.indexops.db.levels;

import static org.indexops.db.jooq.Tables.CURRENT_LEVEL;
import static org.indexops.db.jooq.Tables.INDEX_IDENTITY;
import static org.indexops.db.jooq.Tables.INDEX_LEVEL;
import static org.indexops.db.jooq.Tables.WITHHELD_DAY;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.indexops.calculation.correction.LevelTable;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;
import org.indexops.db.Rows;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

/**
 * One row holds a series' three variants for a day. {@code index_level} keeps what was first
 * published, and {@code current_level} shows what holds now.
 */
public class LevelStore {
  private final DSLContext sql;

  public LevelStore(DSLContext sql) {
    this.sql = sql;
  }

  public void add(IndexId family, long batch, List<Level> levels) {
    // The slices of a split_by are defined by no load, so they first appear here.
    String[] ids =
        levels.stream().map(level -> level.index().value()).distinct().toArray(String[]::new);
    Field<String> id = DSL.field(DSL.name("named", "id"), String.class);
    sql.insertInto(INDEX_IDENTITY, INDEX_IDENTITY.INDEX_ID)
        .select(DSL.select(id).from(DSL.table("unnest({0}) as named (id)", DSL.val(ids))))
        .onConflictDoNothing()
        .execute();
    new LevelColumns(INDEX_LEVEL)
        .copy(family)
        .column(INDEX_LEVEL.BATCH_ID, level -> batch)
        .write(sql, levels);
  }

  /** As they stand now, after any restatement. */
  public List<Level> on(IndexId family, LocalDate day) {
    return asOf(Long.MAX_VALUE, family, day);
  }

  /** As they stood when a snapshot was written. */
  public List<Level> asOf(long snapshot, IndexId family, LocalDate day) {
    List<Level> first = firstPublished(family, day);
    List<Level> restated = new RestatedLevelStore(sql).before(snapshot, family, day);
    return restated.isEmpty()
        ? first
        : LevelTable.of(Stream.concat(first.stream(), restated.stream()).toList()).all();
  }

  public Set<LocalDate> withheld(IndexId family) {
    return sql.selectFrom(WITHHELD_DAY)
        .where(WITHHELD_DAY.FAMILY_ID.eq(family.value()))
        .fetchSet(WITHHELD_DAY.BUSINESS_DATE);
  }

  public List<Level> firstPublished(IndexId family, LocalDate day) {
    return Rows.list(
        sql,
        DSL.select(new LevelColumns(INDEX_LEVEL).selected())
            .from(INDEX_LEVEL)
            .where(INDEX_LEVEL.FAMILY_ID.eq(family.value()), INDEX_LEVEL.BUSINESS_DATE.eq(day)),
        LevelColumns.reader());
  }

  /** By date, index and currency. A withheld day only carries the chain, and is left out. */
  public void forEach(Consumer<Level> action) {
    Rows.forEach(
        sql,
        DSL.select(new LevelColumns(CURRENT_LEVEL).selected())
            .from(CURRENT_LEVEL)
            .whereNotExists(
                DSL.selectOne()
                    .from(WITHHELD_DAY)
                    .where(
                        WITHHELD_DAY.FAMILY_ID.eq(CURRENT_LEVEL.FAMILY_ID),
                        WITHHELD_DAY.BUSINESS_DATE.eq(CURRENT_LEVEL.BUSINESS_DATE)))
            .orderBy(CURRENT_LEVEL.BUSINESS_DATE, CURRENT_LEVEL.INDEX_ID, CURRENT_LEVEL.CURRENCY),
        LevelColumns.reader(),
        action);
  }
}
