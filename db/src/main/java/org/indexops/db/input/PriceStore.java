package org.indexops.db.input;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.PRICE_DAY;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.FamilyCache;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/**
 * Closing prices, in each security's currency. Every query is an index look-up for each security,
 * never a scan of history.
 */
public class PriceStore {
  private static final Field<String> ASKED_ID = DSL.field(DSL.name("asked", "id"), String.class);

  private static final int DAYS_READ_AHEAD = 120;

  private final DSLContext sql;

  public PriceStore(DSLContext sql) {
    this.sql = sql;
  }

  /**
   * What a calculation of the days from one to another, both included, needs: see {@link Prices}.
   */
  public Prices window(long batch, LocalDate from, LocalDate to) {
    return PriceWindow.read(sql, batch, from, to).cut(sql, from, to);
  }

  /**
   * The same, for a family's steps. They move on through the days, so it reads ahead for the next
   * ones.
   */
  public Prices window(IndexId family, long batch, LocalDate from, LocalDate to) {
    // A batch that was rolled back gives its number to the next, so the instant tells them apart.
    long loaded =
        ChronoUnit.MICROS.between(
            Instant.EPOCH, new Batches(sql).loadedAt(batch).orElse(Instant.EPOCH));
    return FamilyCache.find(sql, family, loaded, PriceWindow.class)
        .filter(known -> known.batch() == batch && known.covers(from, to))
        .orElseGet(
            () -> {
              PriceWindow read =
                  PriceWindow.read(
                      sql,
                      batch,
                      from,
                      FamilyCache.isKept(sql) ? to.plusDays(DAYS_READ_AHEAD) : to);
              FamilyCache.keep(sql, family, loaded, read);
              return read;
            })
        .cut(sql, from, to);
  }

  /** Adds each security's last close by the day under which it is listed. */
  public Prices withLastCloses(Prices prices, long batch, Map<LocalDate, Set<SecurityId>> wanted) {
    List<SecurityDay> days = new ArrayList<>();
    wanted.forEach(
        (day, securities) ->
            securities.forEach(security -> days.add(new SecurityDay(security, day))));
    if (days.isEmpty()) {
      return prices;
    }
    Map<SecurityId, DatedValues> closes = new HashMap<>(prices.closes());
    lastCloses(batch, days)
        .forEach(
            (asked, close) ->
                closes.computeIfPresent(
                    asked.security(),
                    (security, known) ->
                        PriceWindow.with(
                            new TreeMap<>(Map.of(close.day(), close.price())), known)));
    return new Prices(closes);
  }

  /** The first days after a day on which any of the securities has a price, in ascending order. */
  public List<LocalDate> daysWithPrices(
      long batch, Collection<SecurityId> securities, LocalDate after, int limit) {
    // A table, not "= any": the server would parse the array's text again for each row.
    Table<?> asked =
        DSL.table(
            "unnest({0}) as asked (id)",
            DSL.val(securities.stream().map(SecurityId::value).toArray(String[]::new)));
    Field<LocalDate> first = DSL.val(after.plusDays(1));
    Table<?> days =
        DSL.selectDistinct(PRICE.DAY)
            .from(PRICE)
            .where(
                PRICE.SECURITY_ID.eq(ASKED_ID),
                Runs.between(PRICE, first, Runs.onFrom(ASKED_ID, first, limit, batch)),
                PRICE.BATCH_ID.le(batch))
            .orderBy(PRICE.DAY)
            .limit(limit)
            .asTable("days");
    Field<LocalDate> day = requireNonNull(days.field(PRICE.DAY));
    return sql.selectDistinct(day)
        .from(asked, DSL.lateral(days))
        .orderBy(day)
        .limit(limit)
        .fetch(day);
  }

  /** Empty if there are no prices. */
  public Optional<LocalDate> lastDay(long batch) {
    return sql.select(PRICE_DAY.DAY)
        .from(PRICE_DAY)
        .where(PRICE_DAY.BATCH_ID.le(batch))
        .orderBy(PRICE_DAY.DAY.desc())
        .limit(1)
        .fetchOptional(PRICE_DAY.DAY);
  }

  /** For each security and day, the last close on or before it, where there is one. */
  public Map<SecurityDay, Close> lastCloses(long batch, Collection<SecurityDay> wanted) {
    Table<?> asked =
        DSL.table(
            "unnest({0}, {1}) as asked (id, on_day)",
            DSL.val(wanted.stream().map(one -> one.security().value()).toArray(String[]::new)),
            DSL.val(wanted.stream().map(SecurityDay::day).toArray(LocalDate[]::new)));
    Field<LocalDate> day = DSL.field(DSL.name("asked", "on_day"), LocalDate.class);
    Table<?> last =
        DSL.select(PRICE.DAY, PRICE.CLOSE, PRICE.CURRENCY)
            .from(PRICE)
            .where(
                PRICE.SECURITY_ID.eq(ASKED_ID),
                Runs.between(PRICE, Runs.backFrom(ASKED_ID, day, batch), day),
                PRICE.BATCH_ID.le(batch))
            .orderBy(PRICE.DAY.desc(), PRICE.BATCH_ID.desc())
            .limit(1)
            .asTable("last");
    Map<SecurityDay, Close> closes = new HashMap<>();
    PriceConversion units =
        new PriceConversion(
            sql, batch, wanted.stream().map(SecurityDay::security).distinct().toList());
    sql.select(
            ASKED_ID,
            day,
            last.field(PRICE.DAY),
            last.field(PRICE.CLOSE),
            last.field(PRICE.CURRENCY))
        .from(asked, DSL.lateral(last))
        .forEach(
            row -> {
              SecurityId security = new SecurityId(row.value1());
              closes.put(
                  new SecurityDay(security, row.value2()),
                  new Close(
                      row.value3(),
                      units.convert(security, row.value3(), row.value4(), row.value5())));
            });
    return closes;
  }

  public PriceSpans spans(long batch) {
    return new PriceSpans(sql, batch);
  }

  /**
   * The runs that may need converting, among a batch's own and those of securities that it changes.
   */
  public List<PriceConversion.StatedRun> statedRuns(long batch) {
    return PriceConversion.touchedBy(sql, batch);
  }

  /** The runs of some securities that state a unit. */
  public List<PriceConversion.StatedRun> statedRuns(Collection<SecurityId> securities) {
    return PriceConversion.of(sql, securities);
  }
}
