package org.indexops.activities.daily;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.replay.ClosedSpan;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.overlay.OverlayDay;
import org.indexops.calculation.overlay.Overlays;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.db.input.RateDays;
import org.jspecify.annotations.Nullable;

/** The dates of the prices and rates that a published close carried forward. */
public final class CarriedDates {

  private record Closed(Facts facts, FamilyState state) {}

  private final FamilyView context;
  private final long batch;
  private final LocalDate day;
  private final RateDays rateDays;
  private final Map<CurrencyCode, Optional<LocalDate>> rates = new HashMap<>();
  private @Nullable Closed closed;

  /** By the inputs that the close saw: a later one counts only once it is restated. */
  public CarriedDates(FamilyView context, LocalDate day) {
    this.context = context;
    this.day = day;
    batch = ClosedSpan.current(context, day).end().batch();
    rateDays = new RateDays(context.sql(), batch);
  }

  /** The oldest rate that a series' level rests on, or null if all are the day's own. */
  public @Nullable LocalDate ofLevel(Level level) {
    return Stream.concat(
            Stream.ofNullable(ofRate(level.currency().currency())),
            level.only() == null
                ? Stream.empty()
                : ofOverlay(level.index()).stream().map(OverlayDay.CarriedRate::last))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  /** Those of an overlay, and of the overlays that it is built on. */
  public List<OverlayDay.CarriedRate> ofOverlay(IndexId id) {
    Closed close = closed();
    Family family = close.facts().family();
    return family.indexes().stream()
        .filter(index -> index.id().equals(id))
        .flatMap(index -> Overlays.chain(index, family.indexes()).stream())
        .flatMap(
            index ->
                OverlayDay.of(index, close.state().holdings(), day, close.facts().data().fx())
                    .stream())
        .flatMap(overlay -> overlay.carried(family).stream())
        .toList();
  }

  private Closed closed() {
    if (closed == null) {
      FamilyView then = context.asOf(batch).on(day);
      ClosedSpan span = ClosedSpan.current(context, day);
      closed =
          new Closed(
              then.facts(),
              span.end().date().equals(day)
                  ? context.stores().snapshots().read(then.facts().family(), span.end().id())
                  : new Recalculation(then)
                      .close(span.opening(then), day, new Recalculation.Listener() {})
                      .state());
    }
    return closed;
  }

  /** Null if a price of that date is the day's own. */
  public @Nullable LocalDate ofPrice(@Nullable LocalDate priced) {
    return priced != null && priced.isBefore(day) ? priced : null;
  }

  /** Null if the rate is the day's own, or none is needed. */
  public @Nullable LocalDate ofRate(@Nullable CurrencyCode currency) {
    return currency == null || currency.major().equals(CurrencyCode.USD)
        ? null
        : rates
            .computeIfAbsent(
                currency, same -> rateDays.lastUpTo(currency, day).filter(day::isAfter))
            .orElse(null);
  }
}
