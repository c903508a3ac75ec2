package org.indexops.db.evidence;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.BATCH_FILE;
import static org.indexops.db.jooq.Tables.FX_RATE;
import static org.indexops.db.jooq.Tables.PRICE;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.PriceConversion;
import org.indexops.db.input.Runs;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/**
 * Finds the rows that prices and rates came from. They are matched by value, since a close may have
 * started from one that a later batch replaced.
 */
public record QuoteSources(DSLContext sql, long batch) {
  /** Leaves out a price that an event set. */
  public Map<SecurityId, InputLine> prices(Map<SecurityId, Quote> quotes) {
    Map<SecurityId, InputLine> lines = new HashMap<>();
    if (quotes.isEmpty()) {
      return lines;
    }
    PriceConversion units = new PriceConversion(sql, batch, quotes.keySet());
    sql.select(
            PRICE.SECURITY_ID,
            PRICE.DAY,
            PRICE.CLOSE,
            PRICE.BATCH_ID,
            BATCH_FILE.NAME,
            PRICE.LINE,
            PRICE.CURRENCY)
        .from(PRICE)
        .join(BATCH_FILE)
        .on(BATCH_FILE.BATCH_ID.eq(PRICE.BATCH_ID), BATCH_FILE.FILE_NO.eq(PRICE.FILE_NO))
        .where(
            PRICE.SECURITY_ID.in(quotes.keySet().stream().map(SecurityId::value).toList()),
            DSL.or(
                quotes.values().stream()
                    .map(Quote::date)
                    .distinct()
                    .map(day -> Runs.between(PRICE, DSL.val(day), DSL.val(day)))
                    .toList()),
            PRICE.BATCH_ID.le(batch))
        .orderBy(PRICE.BATCH_ID)
        .forEach(
            row -> {
              SecurityId security = new SecurityId(row.value1());
              Quote quote = requireNonNull(quotes.get(security));
              if (quote.date().equals(row.value2())
                  && Double.compare(
                          quote.price(),
                          units.convert(security, row.value2(), row.value3(), row.value7()))
                      == 0) {
                lines.put(security, new InputLine(row.value4(), row.value5(), row.value6()));
              }
            });
    return lines;
  }

  /** Empty for the US dollar. */
  public Optional<InputLine> rate(CurrencyCode currency, LocalDate day, double perUsd) {
    return sql.selectFrom(FX_RATE)
        .where(
            FX_RATE.CURRENCY.eq(currency.major().code()),
            FX_RATE.DAY.le(day),
            FX_RATE.BATCH_ID.le(batch),
            FX_RATE.PER_USD.mul(currency.unitsPerMajor()).eq(perUsd))
        .orderBy(FX_RATE.DAY.desc(), FX_RATE.BATCH_ID.desc())
        .limit(1)
        .fetchOptional(row -> new InputLine(row.getBatchId(), row.getFile(), row.getLine()));
  }
}
