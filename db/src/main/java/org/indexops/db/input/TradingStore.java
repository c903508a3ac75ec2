package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.PRICED_SECURITY;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.Rows;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** Reads months of closes and volumes: a row for each security, packed as bytes. */
public record TradingStore(DSLContext sql) {
  private static final int BYTES_PER_DAY = Integer.BYTES + 2 * Double.BYTES;

  public Trading read(long batch, Trading.Window window) {
    Table<?> latest =
        DSL.select(PRICE.DAY, PRICE.CLOSE, PRICE.VOLUME)
            .distinctOn(PRICE.DAY)
            .from(PRICE)
            .where(
                PRICE.SECURITY_ID.eq(PRICED_SECURITY.SECURITY_ID),
                PRICE.DAY.between(window.from(), window.to()),
                PRICE.BATCH_ID.le(batch))
            .orderBy(PRICE.DAY.desc(), PRICE.BATCH_ID.desc())
            .asTable("latest");
    Field<byte[]> packed =
        DSL.field(
            "string_agg(int4send({0} - date '1970-01-01') || float8send({1}) || float8send(coalesce({2}::float8, 'NaN')), '' order by {0})",
            byte[].class,
            latest.field(PRICE.DAY),
            latest.field(PRICE.CLOSE),
            latest.field(PRICE.VOLUME));
    Map<SecurityId, Trades> trades = new HashMap<>();
    Rows.forEach(
        sql,
        tx ->
            tx.select(PRICED_SECURITY.SECURITY_ID, DSL.field(DSL.select(packed).from(latest)))
                .from(PRICED_SECURITY),
        row -> {
          if (row.value2() != null) {
            trades.put(new SecurityId(row.value1()), unpack(ByteBuffer.wrap(row.value2())));
          }
        });
    return new Trading(window, trades);
  }

  private static Trades unpack(ByteBuffer bytes) {
    int[] days = new int[bytes.remaining() / BYTES_PER_DAY];
    double[] closes = new double[days.length];
    double[] volumes = new double[days.length];
    for (int i = 0; i < days.length; i++) {
      days[i] = bytes.getInt();
      closes[i] = bytes.getDouble();
      volumes[i] = bytes.getDouble();
    }
    return new Trades(new DatedValues(days, closes), new DatedValues(days, volumes));
  }
}
