package org.indexops.calculation.close;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.close.UnpricedWeight.Gap;
import org.indexops.calculation.close.UnpricedWeight.Missing;
import org.indexops.calculation.close.UnpricedWeight.Share;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.UnlistedSpinOff;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.overlay.OverlayDay;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.security.SecurityId;

/**
 * Measures one close's {@link UnpricedWeight}. An index counts with the worse of its weights at the
 * previous close, which earn the day's return, and those that it is given at this close.
 */
public final class UnpricedWeightRule {

  /** The part of an index that depends on something missing, through one holding. */
  private record Exposure(SecurityId holding, double weight, List<Missing> missing) {}

  private final Valuation market;
  private final Map<IndexId, Holdings> opening;
  private final MissingData missing;
  private final Map<IndexId, Share> indexes = new HashMap<>();
  private final Map<Missing, Share> gaps = new HashMap<>();
  private double carried;
  private boolean startsToday;

  private UnpricedWeightRule(ValuedClose close, MarketClosures closures) {
    market = close.market();
    opening = close.opening();
    missing = new MissingData(market, closures);
  }

  /**
   * Empty if nothing is missing.
   *
   * @param reviews those that are implemented after this close, at its prices
   */
  public static Optional<UnpricedWeight> measure(
      ValuedClose close, List<Implementation> reviews, MarketClosures closures) {
    UnpricedWeightRule rule = new UnpricedWeightRule(close, closures);
    Set<IndexId> enlarged =
        close.step().changes().stream()
            .filter(change -> change.kind() == Change.Kind.ADD)
            .map(Change::index)
            .collect(Collectors.toSet());
    Map<IndexId, Holdings> after = rule.reviewed(close.step().holdings(), reviews);
    for (IndexDefinition index : close.market().facts().family().indexes()) {
      Holdings before = close.opening().get(index.id());
      if (before != null) {
        rule.count(index, rule.opening(index, before, close));
      }
      Holdings now = after.get(index.id());
      if (now != null && (before == null || enlarged.contains(index.id()) || !reviews.isEmpty())) {
        rule.count(index, rule.closing(index, now));
      }
      OverlayDay.of(
              index,
              close.step().holdings(),
              close.market().day(),
              close.market().facts().data().fx())
          .ifPresent(rule::count);
    }
    return rule.result();
  }

  private Map<IndexId, Holdings> reviewed(
      Map<IndexId, Holdings> closed, List<Implementation> reviews) {
    Map<IndexId, Holdings> holdings = closed;
    for (Implementation review : reviews) {
      holdings =
          new FamilyReview(FamilyState.of(holdings, market), market)
              .implement(review.asPreview())
              .holdings();
    }
    return holdings;
  }

  private List<Exposure> opening(IndexDefinition index, Holdings held, ValuedClose close) {
    Collection<Holding> doubtful =
        missing.anyRate(index)
            ? held.all()
            : close.carried().stream()
                .flatMap(id -> Stream.ofNullable(held.bySecurity().get(id)))
                .toList();
    List<Exposure> dollars = new ArrayList<>();
    for (Holding holding : doubtful) {
      List<Missing> lacks = missing.toValue(holding.security(), index);
      if (!lacks.isEmpty()) {
        dollars.add(
            new Exposure(holding.security(), close.holdingValue().applyAsDouble(holding), lacks));
      }
      UnlistedSpinOff.of(market, holding.security())
          .flatMap(spinOff -> estimated(spinOff, holding))
          .ifPresent(dollars::add);
    }
    for (CorporateEvent event : market.facts().events().atClose(market.day())) {
      Holding holding = held.bySecurity().get(event.security());
      if (holding != null && !close.carried().contains(event.security())) {
        byEvent(event, holding, close.holdingValue().applyAsDouble(holding))
            .ifPresent(dollars::add);
      }
    }
    if (dollars.isEmpty()) {
      return dollars;
    }
    double total = close.indexValue().applyAsDouble(index.id());
    return dollars.stream()
        .map(
            part ->
                new Exposure(
                    part.holding(), total == 0 ? 0 : part.weight() / total, part.missing()))
        .toList();
  }

  private Optional<Exposure> estimated(UnlistedSpinOff spinOff, Holding holding) {
    double usd =
        holding.indexShares() * spinOff.estimate() / market.perUsd(spinOff.parent().currency());
    return missing
        .firstClose(spinOff)
        .map(lack -> new Exposure(holding.security(), usd, List.of(lack)));
  }

  /** An event's price bears today's date, although it may rest on a close that has not come. */
  private Optional<Exposure> byEvent(CorporateEvent event, Holding holding, double usd) {
    SecurityId security = holding.security();
    if (event.terms() instanceof EventTerms.SpinOff spinOff && market.canValue(spinOff.spun())) {
      double spun =
          holding.indexShares() * spinOff.ratio().perShare() * market.usdPrice(spinOff.spun());
      return missing.close(spinOff.spun()).map(lack -> new Exposure(security, spun, List.of(lack)));
    }
    boolean needsItsClose =
        event.terms() instanceof EventTerms.Deletion deletion && deletion.price() == null;
    DatedValues closes = market.prices().of(security);
    int last = closes.lastUpTo(market.day());
    boolean traded = last >= 0 && closes.day(last).equals(market.day());
    return (needsItsClose ? Optional.of(security) : event.shareAcquirer().filter(any -> !traded))
        .flatMap(missing::close)
        .map(lack -> new Exposure(security, usd, List.of(lack)));
  }

  private List<Exposure> closing(IndexDefinition index, Holdings held) {
    List<Exposure> exposures = new ArrayList<>();
    held.forEachWeight(
        market::usdPrice,
        (holding, weight) ->
            exposures.add(
                new Exposure(
                    holding.security(), weight, missing.toValue(holding.security(), index))));
    return exposures;
  }

  private void count(IndexDefinition index, List<Exposure> exposures) {
    Set<SecurityId> members = opening.getOrDefault(index.id(), Holdings.NONE).bySecurity().keySet();
    // A holding that lacks several things counts once.
    Map<SecurityId, Double> byHolding = new TreeMap<>();
    Map<SecurityId, Double> unpriced = new TreeMap<>();
    Map<Missing, Double> byGap = new HashMap<>();
    for (Exposure exposure : exposures) {
      for (Missing lack : exposure.weight() > 0 ? exposure.missing() : List.<Missing>of()) {
        byHolding.merge(exposure.holding(), exposure.weight(), Math::max);
        byGap.merge(lack, exposure.weight(), Double::sum);
        if (lack.isLatePrice()) {
          unpriced.merge(exposure.holding(), exposure.weight(), Math::max);
        }
        startsToday =
            startsToday
                || missing.startsToday(
                    lack, exposure.holding(), members.contains(exposure.holding()));
      }
    }
    if (!unpriced.isEmpty()) {
      keepWorse(indexes, index.id(), new Share(index.id(), sum(unpriced)));
    }
    carried = Math.max(carried, sum(byHolding));
    byGap.forEach((lack, part) -> keepWorse(gaps, lack, new Share(index.id(), part)));
  }

  private void count(OverlayDay overlay) {
    for (OverlayDay.CarriedRate rate : overlay.carried(market.facts().family())) {
      Missing lack =
          rate.forward()
              ? new UnpricedWeight.Forward(rate.currency(), rate.last())
              : new UnpricedWeight.Rate(rate.currency(), rate.last());
      keepWorse(gaps, lack, new Share(overlay.index().id(), rate.weight()));
      carried = Math.max(carried, rate.weight());
      startsToday |= rate.isNew();
    }
  }

  private static double sum(Map<SecurityId, Double> weights) {
    return weights.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static <K> void keepWorse(Map<K, Share> shares, K key, Share share) {
    shares.merge(key, share, (known, other) -> other.weight() > known.weight() ? other : known);
  }

  private Optional<UnpricedWeight> result() {
    return gaps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new UnpricedWeight(
                market.day(),
                market.facts().threshold(Parameter.UNPRICED_WEIGHT),
                List.copyOf(indexes.values()),
                carried,
                gaps.entrySet().stream().map(gap -> new Gap(gap.getKey(), gap.getValue())).toList(),
                startsToday));
  }
}
