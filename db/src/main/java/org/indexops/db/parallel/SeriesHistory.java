package org.indexops.db.parallel;

import static org.indexops.db.jooq.Tables.CURRENT_LEVEL;
import static org.indexops.db.jooq.Tables.WITHHELD_DAY;

import java.time.LocalDate;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Variant;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** One index's published levels, as they stand after any restatement. A withheld day has none. */
public record SeriesHistory(DSLContext sql, IndexId family, IndexId index) {
  /** Empty if the index has no such series. */
  public Map<LocalDate, Double> of(SeriesCurrency currency, Variant variant) {
    Field<Double> level =
        switch (variant) {
          case PRICE -> CURRENT_LEVEL.PRICE;
          case GROSS -> CURRENT_LEVEL.GROSS;
          case NET -> CURRENT_LEVEL.NET;
        };
    return sql.select(CURRENT_LEVEL.BUSINESS_DATE, level)
        .from(CURRENT_LEVEL)
        .where(
            CURRENT_LEVEL.FAMILY_ID.eq(family.value()),
            CURRENT_LEVEL.INDEX_ID.eq(index.value()),
            CURRENT_LEVEL.CURRENCY.eq(currency.toString()),
            level.isNotNull(),
            CURRENT_LEVEL.BUSINESS_DATE.notIn(
                DSL.select(WITHHELD_DAY.BUSINESS_DATE)
                    .from(WITHHELD_DAY)
                    .where(WITHHELD_DAY.FAMILY_ID.eq(family.value()))))
        .fetchMap(CURRENT_LEVEL.BUSINESS_DATE, level);
  }
}
