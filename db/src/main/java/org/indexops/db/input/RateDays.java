package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.FX_RATE;

import java.time.LocalDate;
import java.util.Optional;
import org.indexops.calculation.security.CurrencyCode;
import org.jooq.DSLContext;

/** The days for which there are exchange rates, as one batch left them. */
public record RateDays(DSLContext sql, long batch) {

  public Optional<LocalDate> lastUpTo(CurrencyCode currency, LocalDate day) {
    return sql.select(FX_RATE.DAY)
        .from(FX_RATE)
        .where(
            FX_RATE.CURRENCY.eq(currency.major().code()),
            FX_RATE.DAY.le(day),
            FX_RATE.BATCH_ID.le(batch))
        .orderBy(FX_RATE.DAY.desc())
        .limit(1)
        .fetchOptional(FX_RATE.DAY);
  }
}
