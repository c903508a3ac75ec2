package org.indexops.db.input;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.NoDatabase;
import org.jspecify.annotations.Nullable;

/** One batch's prices, which answer as the store's would. For one thread. */
public final class InMemoryPrices extends PriceStore {
  private final long onlyBatch;
  private final Map<SecurityId, PriceColumn> columns;
  private final List<EventRow> events;
  private final ReferenceData data;
  private final IntFunction<String> fileNames;
  private final Map<SecurityId, DatedValues> converted = new HashMap<>();
  private Map.@Nullable Entry<PriceSpans.Span, Prices> lastWindow;

  InMemoryPrices(
      long batch,
      Map<SecurityId, PriceColumn> columns,
      List<EventRow> events,
      ReferenceData data,
      IntFunction<String> fileNames) {
    super(NoDatabase.SQL);
    this.onlyBatch = batch;
    this.columns = columns;
    this.events =
        events.stream()
            .filter(
                event ->
                    PriceWindow.NEED_FIRST_CLOSE.contains(event.type())
                        || PriceWindow.NEED_CLOSE_BEFORE.contains(event.type()))
            .toList();
    this.data = data;
    this.fileNames = fileNames;
  }

  @Override
  public Prices window(long batch, LocalDate from, LocalDate to) {
    // The steps of one day all ask for the same.
    PriceSpans.Span days = new PriceSpans.Span(from, to);
    if (lastWindow == null || !lastWindow.getKey().equals(days)) {
      lastWindow =
          Map.entry(
              days,
              new PriceWindow(batch, from, to, closes())
                  .cut(closesNearEarlierEvents(from), from, to));
    }
    return lastWindow.getValue();
  }

  @Override
  public Prices window(IndexId family, long batch, LocalDate from, LocalDate to) {
    return window(batch, from, to);
  }

  @Override
  public List<LocalDate> daysWithPrices(
      long batch, Collection<SecurityId> securities, LocalDate after, int limit) {
    SortedSet<Integer> days = new TreeSet<>();
    for (SecurityId security : securities) {
      DatedValues closes = of(security);
      int first = closes.lastUpTo(after) + 1;
      for (int i = first; i < Math.min(closes.size(), first + limit); i++) {
        days.add(closes.epochDay(i));
      }
    }
    return days.stream().limit(limit).map(LocalDate::ofEpochDay).toList();
  }

  @Override
  public Optional<LocalDate> lastDay(long batch) {
    return columns.values().stream()
        .filter(any -> batch >= onlyBatch)
        .map(column -> column.span().to())
        .max(Comparator.naturalOrder());
  }

  @Override
  public Map<SecurityDay, Close> lastCloses(long batch, Collection<SecurityDay> wanted) {
    Map<SecurityDay, Close> found = new HashMap<>();
    for (SecurityDay asked : wanted) {
      DatedValues closes = of(asked.security());
      int last = closes.lastUpTo(asked.day());
      if (last >= 0) {
        found.put(asked, new Close(closes.day(last), closes.value(last)));
      }
    }
    return found;
  }

  @Override
  public PriceSpans spans(long batch) {
    return new PriceSpans(NoDatabase.SQL, batch) {
      @Override
      public Map<SecurityId, Span> stored() {
        return columns.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, column -> column.getValue().span()));
      }

      @Override
      public void forEach(
          SortedMap<SecurityId, Span> spans,
          int margin,
          BiConsumer<SecurityId, DatedValues> action) {
        spans.keySet().stream()
            .filter(columns::containsKey)
            .forEach(security -> action.accept(security, of(security)));
      }
    };
  }

  @Override
  public List<PriceConversion.StatedRun> statedRuns(long batch) {
    return statedRuns(columns.keySet()).stream()
        .filter(
            run ->
                data.securities().history(run.first().row()).stream()
                    .anyMatch(row -> !row.currency().equals(run.unit())))
        .toList();
  }

  @Override
  public List<PriceConversion.StatedRun> statedRuns(Collection<SecurityId> securities) {
    return securities.stream()
        .flatMap(security -> Stream.ofNullable(columns.get(security)))
        .flatMap(column -> column.statedRuns(onlyBatch, fileNames).stream())
        .sorted(
            Comparator.comparing(PriceConversion.StatedRun::from)
                .thenComparing(run -> run.first().row()))
        .toList();
  }

  public TradingStore trading() {
    return new TradingStore(NoDatabase.SQL) {
      @Override
      public Trading read(long batch, Trading.Window window) {
        Map<SecurityId, Trades> trades = new HashMap<>();
        columns.forEach(
            (security, column) -> {
              DatedValues closes = of(security);
              int first = closes.lastUpTo(window.from().minusDays(1)) + 1;
              int end = closes.lastUpTo(window.to()) + 1;
              if (first < end) {
                trades.put(
                    security, new Trades(closes.part(first, end), column.volumes(first, end)));
              }
            });
        return new Trading(window, trades);
      }
    };
  }

  private Map<SecurityId, SortedMap<LocalDate, Double>> closesNearEarlierEvents(LocalDate before) {
    Map<SecurityId, SortedMap<LocalDate, Double>> found = new HashMap<>();
    for (EventRow event : events) {
      LocalDate day = event.date();
      if (day != null && day.isBefore(before)) {
        DatedValues closes = of(event.security());
        IntStream.of(
                PriceWindow.NEED_FIRST_CLOSE.contains(event.type()) ? closes.firstFrom(day) : -1,
                PriceWindow.NEED_CLOSE_BEFORE.contains(event.type())
                    ? closes.lastUpTo(day.minusDays(1))
                    : -1)
            .filter(at -> at >= 0 && closes.day(at).isBefore(before))
            .forEach(
                at ->
                    found
                        .computeIfAbsent(event.security(), any -> new TreeMap<>())
                        .put(closes.day(at), closes.value(at)));
      }
    }
    return found;
  }

  private DatedValues of(SecurityId security) {
    return closes().getOrDefault(security, DatedValues.EMPTY);
  }

  /** Converted on first use, which comes after the load has checked that every rate is there. */
  private Map<SecurityId, DatedValues> closes() {
    if (converted.isEmpty()) {
      columns.forEach(
          (security, column) ->
              converted.put(security, column.closes(data.securities(), data.fx())));
    }
    return converted;
  }
}
