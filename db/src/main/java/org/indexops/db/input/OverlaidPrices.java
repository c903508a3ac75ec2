package org.indexops.db.input;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.security.SecurityId;
import org.jooq.DSLContext;

/** A store's prices, with those of some files that are not stored on top. It writes nothing. */
public final class OverlaidPrices extends PriceStore {
  private final DSLContext sql;
  private final InMemoryPrices extra;
  private final long storedBatch;

  /** {@code extra} answers for the batch after {@code storedBatch}. */
  public OverlaidPrices(DSLContext sql, long storedBatch, InMemoryPrices extra) {
    super(sql);
    this.sql = sql;
    this.storedBatch = storedBatch;
    this.extra = extra;
  }

  /** The days on which the files give each security a price. */
  public Map<SecurityId, PriceSpans.Span> given() {
    return extra.spans(storedBatch + 1).stored();
  }

  @Override
  public Prices window(long batch, LocalDate from, LocalDate to) {
    Map<SecurityId, DatedValues> closes = new HashMap<>(super.window(batch, from, to).closes());
    if (batch > storedBatch) {
      extra
          .window(batch, from, to)
          .closes()
          .forEach((security, given) -> closes.merge(security, given, OverlaidPrices::under));
    }
    return new Prices(closes);
  }

  @Override
  public Prices window(IndexId family, long batch, LocalDate from, LocalDate to) {
    return window(batch, from, to);
  }

  @Override
  public List<LocalDate> daysWithPrices(
      long batch, Collection<SecurityId> securities, LocalDate after, int limit) {
    return Stream.concat(
            super.daysWithPrices(batch, securities, after, limit).stream(),
            extra.daysWithPrices(batch, securities, after, limit).stream())
        .distinct()
        .sorted()
        .limit(limit)
        .toList();
  }

  @Override
  public Optional<LocalDate> lastDay(long batch) {
    return Stream.concat(super.lastDay(batch).stream(), extra.lastDay(batch).stream())
        .max(Comparator.naturalOrder());
  }

  @Override
  public Map<SecurityDay, Close> lastCloses(long batch, Collection<SecurityDay> wanted) {
    Map<SecurityDay, Close> closes = new HashMap<>(super.lastCloses(batch, wanted));
    if (batch > storedBatch) {
      extra
          .lastCloses(batch, wanted)
          .forEach(
              (asked, given) ->
                  closes.merge(
                      asked,
                      given,
                      (stored, other) -> stored.day().isAfter(other.day()) ? stored : other));
    }
    return closes;
  }

  @Override
  public PriceSpans spans(long batch) {
    return batch > storedBatch ? extra.spans(batch) : super.spans(batch);
  }

  @Override
  public List<PriceConversion.StatedRun> statedRuns(long batch) {
    return extra.statedRuns(batch);
  }

  @Override
  public List<PriceConversion.StatedRun> statedRuns(Collection<SecurityId> securities) {
    return Stream.concat(
            super.statedRuns(securities).stream(), extra.statedRuns(securities).stream())
        .toList();
  }

  public TradingStore trading() {
    return new TradingStore(sql) {
      @Override
      public Trading read(long batch, Trading.Window window) {
        Map<SecurityId, Trades> trades = new HashMap<>(super.read(batch, window).trades());
        extra
            .trading()
            .read(batch, window)
            .trades()
            .forEach(
                (security, given) ->
                    trades.merge(
                        security,
                        given,
                        (stored, other) ->
                            new Trades(
                                under(stored.closes(), other.closes()),
                                under(stored.volumes(), other.volumes()))));
        return new Trading(window, trades);
      }
    };
  }

  /** On a day that both have, the given value holds. */
  private static DatedValues under(DatedValues stored, DatedValues given) {
    int[] days = new int[stored.size() + given.size()];
    double[] values = new double[days.length];
    int size = 0;
    for (int s = 0, g = 0; s < stored.size() || g < given.size(); size++) {
      int storedDay = s < stored.size() ? stored.epochDay(s) : Integer.MAX_VALUE;
      int givenDay = g < given.size() ? given.epochDay(g) : Integer.MAX_VALUE;
      days[size] = Math.min(storedDay, givenDay);
      values[size] = givenDay <= storedDay ? given.value(g++) : stored.value(s);
      s += storedDay <= givenDay ? 1 : 0;
    }
    return new DatedValues(Arrays.copyOf(days, size), Arrays.copyOf(values, size));
  }
}
