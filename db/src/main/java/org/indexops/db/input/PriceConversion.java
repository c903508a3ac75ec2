package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.BATCH_FILE;
import static org.indexops.db.jooq.Tables.FX_RATE;
import static org.indexops.db.jooq.Tables.PRICE_RUN;
import static org.indexops.db.jooq.Tables.SECURITY_STATE;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * Brings some securities' stored closes into their own currencies, at the rates of one batch. It
 * reads nothing until a close states a unit.
 */
public final class PriceConversion {
  /** Prices in a unit that their security does not have throughout. */
  public record StatedRun(
      Sourced<SecurityId> first, LocalDate from, LocalDate to, CurrencyCode unit) {}

  private final DSLContext sql;
  private final long batch;
  private final Collection<SecurityId> securities;
  private final Map<SecurityId, NavigableMap<LocalDate, CurrencyCode>> currencies = new HashMap<>();
  private boolean currenciesRead;
  private FxRates fx = new FxRates(Map.of());

  public PriceConversion(DSLContext sql, long batch, Collection<SecurityId> securities) {
    this.sql = sql;
    this.batch = batch;
    this.securities = securities;
  }

  /** A security with no row keeps its close as it is stated. */
  public double convert(SecurityId security, LocalDate day, double close, @Nullable String unit) {
    if (unit == null) {
      return close;
    }
    NavigableMap<LocalDate, CurrencyCode> history = currencies().get(security);
    if (history == null) {
      return close;
    }
    CurrencyCode from = new CurrencyCode(unit);
    CurrencyCode to =
        Objects.requireNonNullElse(history.floorEntry(day), history.firstEntry()).getValue();
    if (!from.major().equals(to.major())) {
      readRates(from.major());
      readRates(to.major());
    }
    return fx.convert(close, from, to, day);
  }

  /** A run's unit, or null if it is sure to need no conversion. */
  static Field<String> unitToConvert(long batch) {
    return DSL.when(needsConverting(batch), PRICE_RUN.CURRENCY);
  }

  /**
   * The runs that may need converting, among a batch's own and those of securities that it changes.
   */
  public static List<StatedRun> touchedBy(DSLContext sql, long batch) {
    Condition restated =
        PRICE_RUN.SECURITY_ID.in(
            DSL.select(SECURITY_STATE.SECURITY_ID)
                .from(SECURITY_STATE)
                .where(SECURITY_STATE.BATCH_ID.eq(batch)));
    return Stream.of(PRICE_RUN.BATCH_ID.eq(batch), PRICE_RUN.BATCH_ID.lt(batch).and(restated))
        .flatMap(touched -> runs(sql, touched.and(needsConverting(batch))).stream())
        .toList();
  }

  /** The runs of some securities that state a unit. */
  public static List<StatedRun> of(DSLContext sql, Collection<SecurityId> securities) {
    return runs(
        sql,
        PRICE_RUN.CURRENCY.isNotNull().and(PRICE_RUN.SECURITY_ID.eq(DSL.any(values(securities)))));
  }

  private static List<StatedRun> runs(DSLContext sql, Condition wanted) {
    return sql.select(
            PRICE_RUN.BATCH_ID,
            BATCH_FILE.NAME,
            DSL.arrayGet(PRICE_RUN.LINES, 1),
            PRICE_RUN.SECURITY_ID,
            PRICE_RUN.FIRST_DAY,
            PRICE_RUN.LAST_DAY,
            PRICE_RUN.CURRENCY)
        .from(PRICE_RUN)
        .join(BATCH_FILE)
        .on(BATCH_FILE.BATCH_ID.eq(PRICE_RUN.BATCH_ID), BATCH_FILE.FILE_NO.eq(PRICE_RUN.FILE_NO))
        .where(wanted)
        .orderBy(PRICE_RUN.FIRST_DAY, PRICE_RUN.SECURITY_ID)
        .fetch(
            row ->
                new StatedRun(
                    new Sourced<>(
                        row.value1(), row.value2(), row.value3(), new SecurityId(row.value4())),
                    row.value5(),
                    row.value6(),
                    new CurrencyCode(row.value7())));
  }

  private static Condition needsConverting(long batch) {
    return PRICE_RUN
        .CURRENCY
        .isNotNull()
        .andExists(
            DSL.selectOne()
                .from(SECURITY_STATE)
                .where(
                    SECURITY_STATE.SECURITY_ID.eq(PRICE_RUN.SECURITY_ID),
                    SECURITY_STATE.CURRENCY.ne(PRICE_RUN.CURRENCY),
                    SECURITY_STATE.BATCH_ID.le(batch)));
  }

  private Map<SecurityId, NavigableMap<LocalDate, CurrencyCode>> currencies() {
    if (!currenciesRead) {
      currenciesRead = true;
      sql.select(SECURITY_STATE.SECURITY_ID, SECURITY_STATE.DAY, SECURITY_STATE.CURRENCY)
          .from(SECURITY_STATE)
          .where(
              SECURITY_STATE.SECURITY_ID.eq(DSL.any(values(securities))),
              SECURITY_STATE.BATCH_ID.le(batch))
          .orderBy(SECURITY_STATE.BATCH_ID)
          .forEach(
              row ->
                  currencies
                      .computeIfAbsent(new SecurityId(row.value1()), id -> new TreeMap<>())
                      .put(row.value2(), new CurrencyCode(row.value3())));
    }
    return currencies;
  }

  private void readRates(CurrencyCode currency) {
    if (!fx.rates().containsKey(currency)) {
      SortedMap<LocalDate, Double> series = new TreeMap<>();
      sql.select(FX_RATE.DAY, FX_RATE.PER_USD)
          .from(FX_RATE)
          .where(FX_RATE.CURRENCY.eq(currency.code()), FX_RATE.BATCH_ID.le(batch))
          .orderBy(FX_RATE.BATCH_ID)
          .forEach(row -> series.put(row.value1(), row.value2()));
      Map<CurrencyCode, DatedValues> rates = new HashMap<>(fx.rates());
      rates.put(currency, DatedValues.of(series));
      fx = new FxRates(rates);
    }
  }

  private static String[] values(Collection<SecurityId> securities) {
    return securities.stream().map(SecurityId::value).toArray(String[]::new);
  }
}
