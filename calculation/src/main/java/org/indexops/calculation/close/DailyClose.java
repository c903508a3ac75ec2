package org.indexops.calculation.close;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Basket;
import org.indexops.calculation.levels.Composites;
import org.indexops.calculation.levels.DayReturn;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.MoveLimits;
import org.indexops.calculation.levels.PriceBoard;
import org.indexops.calculation.levels.PriceMove;
import org.indexops.calculation.levels.Repricing;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.ExDate;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.overlay.OverlayCloses;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.subset.Slices;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * Closes one family's days in turn. The results do not depend on how history is cut into stretches:
 * {@link #state} and a day's levels are all that the next day needs.
 */
public final class DailyClose {
  private record Series(IndexId index, SeriesCurrency currency) {}

  private record Compiled(Holdings holdings, Basket basket) {}

  private final Facts facts;
  private final List<Proposal> open;
  private final PriceBoard board;
  private final MoveLimits limits;
  private final Map<IndexId, Compiled> compiled = new HashMap<>();
  private final Map<Series, Level> latest = new HashMap<>();
  private final Map<IndexId, SliceBaskets> slices = new HashMap<>();
  private @Nullable OverlayCloses overlays;
  private Set<LocalDate> withheld = Set.of();
  private Map<IndexId, Holdings> holdings;
  private LocalDate day;
  private @Nullable Consumer<ValuedClose> watcher;

  /**
   * Continues from a published close.
   *
   * @param levels those of the start's date
   * @param open the reviews that are past their cut-off and not yet implemented
   */
  public DailyClose(
      Facts facts, Prices prices, FamilyState start, List<Level> levels, List<Proposal> open) {
    this.facts = facts;
    this.open = List.copyOf(open);
    board = new PriceBoard(facts, prices, start);
    limits = new MoveLimits(facts);
    overlays = new OverlayCloses(facts, board, levels);
    holdings = start.holdings();
    day = start.date();
    facts.family().indexes().stream()
        .filter(Slices::areDefinedBy)
        .forEach(split -> slices.put(split.id(), new SliceBaskets(split, facts, board, levels)));
    levels.forEach(level -> latest.put(new Series(level.index(), level.currency()), level));
  }

  /** Shows each day's valuation to a check, such as {@link UnpricedWeightRule}. */
  public DailyClose watchedBy(Consumer<ValuedClose> check) {
    watcher = check;
    return this;
  }

  /** Names the days whose levels are not published. A decrement runs from the last that is. */
  public DailyClose withholding(Set<LocalDate> days) {
    withheld = Set.copyOf(days);
    return this;
  }

  /** For a caller that wants only holdings, and should not wait for forward rates. */
  public DailyClose withoutOverlays() {
    overlays = null;
    return this;
  }

  /** For a caller that wants only holdings: slices have levels, and no holdings of their own. */
  public DailyClose withoutSlices() {
    slices.clear();
    return this;
  }

  public LocalDate nextDay() {
    return DayCalendar.BUSINESS_DAYS.next(day);
  }

  /** Those of {@link #state}, without the cost of its marks. */
  public Map<IndexId, Holdings> holdings() {
    return Map.copyOf(holdings);
  }

  /** The state after the last day closed. */
  public FamilyState state() {
    return FamilyState.of(holdings, board.valuation());
  }

  /**
   * Closes the next business day. If the day has wild moves, publishing it is for a person to
   * decide.
   */
  public ClosedDay close() {
    if (overlays != null) {
      overlays.open(day, holdings, withheld);
    }
    day = nextDay();
    PriceBoard.Findings findings = board.advance(day);
    Valuation market = board.valuation();
    Map<EventTable, List<ExDate>> exDates = new EnumMap<>(EventTable.class);
    FamilyStep step =
        FamilyStep.take(
            holdings,
            market,
            (methodology, index) -> {
              methodology.applyExDates(
                  index,
                  exDates.computeIfAbsent(
                      EventTable.of(facts.family(), index.id()),
                      table -> exDates(board.repricings(table))));
              methodology.maintain(index, open);
            });
    List<Level> levels = new ArrayList<>();
    for (IndexDefinition index : facts.family().indexes()) {
      if (index.options().overlay() != null) {
        continue;
      }
      if (index.baseDate().equals(day)) {
        levels.addAll(
            launch(
                index,
                index.id(),
                day,
                requireNonNull(step.holdings().get(index.id())).value(market)));
        slicesAfter(index, day, step.holdings())
            .ifPresent(
                all -> all.ids().forEach(slice -> levels.addAll(launch(index, slice, day, 0))));
      } else if (index.baseDate().isBefore(day)) {
        chain(index, index.id(), basket(index.id()).dayReturn(), levels);
        chainSlices(index, levels);
      }
    }
    levels.forEach(level -> latest.put(new Series(level.index(), level.currency()), level));
    List<PriceMove> largeMoves = new ArrayList<>(findings.largeMoves());
    if (overlays != null) {
      step = withOverlays(step, overlays.close(day, index -> basket(index).dayReturn()), levels);
      largeMoves.addAll(overlays.largeMoves(day, limits));
    }
    if (watcher != null) {
      watcher.accept(
          new ValuedClose(
              holdings,
              step,
              market,
              board.carried(),
              index -> basket(index).openingValue(),
              board::openingValue));
    }
    boolean altersMembers =
        step.holdings().size() != holdings.size()
            || facts.data().weights().dateFor(facts.family().id(), day).isPresent()
            || !entries(step.holdings()).equals(entries(holdings))
            || step.changes().stream().anyMatch(Change::altersMembership);
    if (altersMembers
        || facts.events().atClose(day).stream().anyMatch(event -> event.spunOff().isPresent())) {
      board.track(FamilyState.held(step.holdings().values()), market);
    }
    holdings = step.holdings();
    List<Warning> warnings = new ArrayList<>(findings.warnings());
    warnings.addAll(step.warnings());
    largeMoves.forEach(
        move ->
            warnings.add(
                new Warning(day, Warning.Kind.PRICE_MOVE, move.subject(), move.describe() + ".")));
    return new ClosedDay(
        day,
        levels,
        step.changes(),
        altersMembers,
        warnings,
        largeMoves.stream().filter(limits::holdsTheClose).toList(),
        step.applied());
  }

  private static FamilyStep withOverlays(
      FamilyStep step, List<OverlayCloses.Closed> closed, List<Level> levels) {
    if (closed.isEmpty()) {
      return step;
    }
    Map<IndexId, Holdings> after = new HashMap<>(step.holdings());
    for (OverlayCloses.Closed overlay : closed) {
      levels.add(overlay.level());
      after.put(overlay.level().index(), overlay.holdings());
    }
    return new FamilyStep(after, step.changes(), step.warnings());
  }

  private List<EarlyEntry> entries(Map<IndexId, Holdings> family) {
    return family.getOrDefault(facts.family().id(), Holdings.NONE).memory().entries();
  }

  private Optional<Composites> slicesAfter(
      IndexDefinition split, LocalDate close, Map<IndexId, Holdings> held) {
    return Optional.ofNullable(slices.get(split.id()))
        .map(baskets -> baskets.after(close, requireNonNull(held.get(split.id()))));
  }

  /**
   * A review may give a slice its first member after a close is published, so its base level comes
   * a day late.
   */
  private void chainSlices(IndexDefinition split, List<Level> levels) {
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(day);
    slicesAfter(split, eve, holdings)
        .ifPresent(
            all ->
                all.forEachReturn(
                    (slice, earned) -> {
                      if (!latest.containsKey(new Series(slice, split.currencies().get(0)))) {
                        for (Level base : launch(split, slice, eve, 0)) {
                          latest.put(new Series(slice, base.currency()), base);
                          levels.add(base);
                        }
                      }
                      chain(split, slice, earned, levels);
                    }));
  }

  private List<Level> launch(IndexDefinition index, IndexId id, LocalDate date, double usdValue) {
    double base = index.baseValue();
    return index.currencies().stream()
        .map(
            series ->
                new Level(
                    id,
                    date,
                    series,
                    base,
                    base,
                    base,
                    series.currency() == null ? null : usdValue * board.rate(series.currency())))
        .toList();
  }

  private void chain(IndexDefinition index, IndexId id, DayReturn earned, List<Level> levels) {
    for (SeriesCurrency series : index.currencies()) {
      Level previous =
          requireNonNull(latest.get(new Series(id, series)), "a series has a level every day");
      CurrencyCode currency = Objects.requireNonNullElse(series.currency(), CurrencyCode.USD);
      levels.add(earned.after(previous, day, board.rate(currency), board.previousRate(currency)));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Unchanged holdings are the same object.
  private Basket basket(IndexId index) {
    Holdings held = requireNonNull(holdings.get(index));
    Compiled known = compiled.get(index);
    if (known == null || known.holdings() != held) {
      known = new Compiled(held, board.compile(held.all(), EventTable.of(facts.family(), index)));
      compiled.put(index, known);
    }
    return known.basket();
  }

  private static List<ExDate> exDates(List<Repricing> repricings) {
    return repricings.stream()
        .filter(repricing -> repricing.entitlement().shares() != 1)
        .map(
            repricing ->
                new ExDate(
                    repricing.security(),
                    repricing.events(),
                    repricing.entitlement().shares(),
                    repricing.quote().price()))
        .toList();
  }

  /** Carries on with the holdings that a review left after the last close. */
  public void rebalance(Map<IndexId, Holdings> reviewed) {
    board.track(FamilyState.held(reviewed.values()), board.valuation());
    holdings = Map.copyOf(reviewed);
  }
}
