package org.indexops.db.levels;

import static org.indexops.db.jooq.Tables.RESTATED_LEVEL;
import static org.indexops.db.jooq.Tables.RESTATEMENT;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;
import org.indexops.db.Rows;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/**
 * The levels that restatements changed. {@link LevelStore} lays them over those first published.
 */
public record RestatedLevelStore(DSLContext sql) {
  public void add(IndexId family, long restatement, List<Level> levels) {
    new LevelColumns(RESTATED_LEVEL)
        .copy(family)
        .column(RESTATED_LEVEL.RESTATEMENT_ID, level -> restatement)
        .write(sql, levels);
  }

  /** What one restatement changed on one day, by index and currency. */
  public List<Level> by(long restatement, IndexId family, LocalDate day) {
    return on(family, day, RESTATEMENT.RESTATEMENT_ID.eq(restatement));
  }

  /** What had been restated by the time a snapshot was written, oldest first. */
  List<Level> before(long snapshot, IndexId family, LocalDate day) {
    return on(family, day, RESTATEMENT.LAST_SNAPSHOT_ID.lt(snapshot));
  }

  private List<Level> on(IndexId family, LocalDate day, Condition restatement) {
    return Rows.list(
        sql,
        DSL.select(new LevelColumns(RESTATED_LEVEL).selected())
            .from(RESTATED_LEVEL)
            .where(
                RESTATED_LEVEL.FAMILY_ID.eq(family.value()),
                RESTATED_LEVEL.BUSINESS_DATE.eq(day),
                RESTATED_LEVEL.RESTATEMENT_ID.in(
                    DSL.select(RESTATEMENT.RESTATEMENT_ID).from(RESTATEMENT).where(restatement)))
            .orderBy(
                RESTATED_LEVEL.RESTATEMENT_ID, RESTATED_LEVEL.INDEX_ID, RESTATED_LEVEL.CURRENCY),
        LevelColumns.reader());
  }
}
