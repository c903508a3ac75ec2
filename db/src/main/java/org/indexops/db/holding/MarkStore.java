package org.indexops.db.holding;

import static org.indexops.db.jooq.Tables.MARKED_ADJUSTMENT;
import static org.indexops.db.jooq.Tables.MARKED_PRICE;
import static org.indexops.db.jooq.Tables.MARKED_RATE;

import java.util.Map;
import java.util.Set;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.Copy;
import org.jooq.DSLContext;

/** The prices and rates of a snapshot. */
record MarkStore(DSLContext sql) {
  void add(long snapshot, Marks marks) {
    Copy.<Map.Entry<SecurityId, Quote>>into(MARKED_PRICE)
        .column(MARKED_PRICE.SNAPSHOT_ID, mark -> snapshot)
        .column(MARKED_PRICE.SECURITY_ID, mark -> mark.getKey().value())
        .column(MARKED_PRICE.PRICE, mark -> mark.getValue().price())
        .column(MARKED_PRICE.CURRENCY, mark -> mark.getValue().currency().code())
        .column(MARKED_PRICE.PRICE_DATE, mark -> mark.getValue().date())
        .write(sql, marks.quotes().entrySet());
    Copy.<Map.Entry<CurrencyCode, Double>>into(MARKED_RATE)
        .column(MARKED_RATE.SNAPSHOT_ID, mark -> snapshot)
        .column(MARKED_RATE.CURRENCY, mark -> mark.getKey().code())
        .column(MARKED_RATE.PER_USD, Map.Entry::getValue)
        .write(sql, marks.perUsd().entrySet());
    marks
        .quotes()
        .forEach(
            (security, quote) -> {
              if (!quote.isPlain()) {
                sql.insertInto(MARKED_ADJUSTMENT)
                    .set(MARKED_ADJUSTMENT.SNAPSHOT_ID, snapshot)
                    .set(MARKED_ADJUSTMENT.SECURITY_ID, security.value())
                    .set(
                        MARKED_ADJUSTMENT.DETACHED_EVENTS,
                        quote.detached().stream().sorted().toArray(String[]::new))
                    .set(MARKED_ADJUSTMENT.DIVIDENDS, quote.arrears().dividends())
                    .set(MARKED_ADJUSTMENT.CAPITAL, quote.arrears().capital())
                    .set(MARKED_ADJUSTMENT.LARGE_SPECIALS, quote.arrears().largeSpecials())
                    .execute();
              }
            });
  }

  Marks read(long snapshot) {
    Map<SecurityId, Quote> quotes =
        sql.selectFrom(MARKED_PRICE)
            .where(MARKED_PRICE.SNAPSHOT_ID.eq(snapshot))
            .fetchMap(
                row -> new SecurityId(row.getSecurityId()),
                row ->
                    new Quote(
                        row.getPrice(), new CurrencyCode(row.getCurrency()), row.getPriceDate()));
    sql.selectFrom(MARKED_ADJUSTMENT)
        .where(MARKED_ADJUSTMENT.SNAPSHOT_ID.eq(snapshot))
        .forEach(
            row ->
                quotes.computeIfPresent(
                    new SecurityId(row.getSecurityId()),
                    (security, close) ->
                        new Quote(
                            close.price(),
                            close.currency(),
                            close.date(),
                            Set.of(row.getDetachedEvents()),
                            new Entitlement(
                                1, row.getCapital(), row.getDividends(), row.getLargeSpecials()))));
    return new Marks(
        quotes,
        sql.selectFrom(MARKED_RATE)
            .where(MARKED_RATE.SNAPSHOT_ID.eq(snapshot))
            .fetchMap(row -> new CurrencyCode(row.getCurrency()), row -> row.getPerUsd()));
  }
}
