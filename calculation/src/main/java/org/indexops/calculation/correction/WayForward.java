package org.indexops.calculation.correction;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.OverlayBase;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.jspecify.annotations.Nullable;

/**
 * What the next close starts from when published levels stand.
 *
 * <p>The holdings become the recalculated ones, at the level as published, so the change itself
 * earns nothing. The prices and rates stay those that the level was published on, so a wrong one
 * drops out at the next close and a late one is not lost. But a price belongs to a number of
 * shares: where the corrected events give another number, the price is the recalculated one too.
 * Otherwise a split would show as a crash, or be applied twice.
 */
public record WayForward(FamilyState state, List<Adjustment> adjustments) {
  /** {@code market} is that of the day on which both states stand. */
  public static WayForward of(FamilyState published, FamilyState corrected, Valuation market) {
    Map<SecurityId, Quote> quotes = new HashMap<>(corrected.marks().quotes());
    Map<SecurityId, Terms> before = terms(published);
    Map<SecurityId, Double> stillWaiting = new HashMap<>();
    terms(corrected)
        .forEach(
            (security, now) -> {
              Terms was = before.get(security);
              Quote marked = published.marks().quotes().get(security);
              if (was != null && marked != null) {
                // Events after the published price's date will be applied by the next close.
                double waiting =
                    market
                        .shareHistory()
                        .factor(
                            security, marked.date(), requireNonNull(quotes.get(security)).date());
                if (!Impact.differ(was.shares() * waiting, now.shares())) {
                  quotes.put(security, marked);
                  stillWaiting.put(security, waiting);
                }
              }
            });
    Map<IndexId, Holdings> holdings = new TreeMap<>();

    new TreeMap<>(corrected.holdings())
        .forEach(
            (index, right) -> {
              SortedMap<SecurityId, Holding> members = new TreeMap<>();
              for (Holding held : right.all()) {
                members.put(
                    held.security(),
                    new Holding(
                        held.security(),
                        held.terms().scaled(1 / stillWaiting.getOrDefault(held.security(), 1.0)),
                        held.cappingFactor()));
              }
              // An overlay goes on from the levels that stand.
              OverlayBase standing = published.holdings().getOrDefault(index, right).overlay();
              holdings.put(index, new Holdings(members, right.memory(), standing));
            });
    Map<CurrencyCode, Double> rates = new HashMap<>(corrected.marks().perUsd());
    rates.putAll(published.marks().perUsd());
    FamilyState next = new FamilyState(published.date(), holdings, new Marks(quotes, rates));
    return new WayForward(next, differences(published, next));
  }

  private static List<Adjustment> between(
      IndexId index, Map<SecurityId, Holding> was, Map<SecurityId, Holding> now) {
    return Stream.concat(was.keySet().stream(), now.keySet().stream())
        .distinct()
        .sorted()
        .filter(security -> !same(was.get(security), now.get(security)))
        .map(security -> new Adjustment(index, security, was.get(security), now.get(security)))
        .toList();
  }

  private static boolean same(@Nullable Holding was, @Nullable Holding now) {
    return was != null
        && now != null
        && !Impact.differ(was.terms().shares(), now.terms().shares())
        && !Impact.differ(was.cappingFactor(), now.cappingFactor())
        && was.terms().withShares(1).equals(now.terms().withShares(1));
  }

  /** A family's indexes all count the same shares of a security. */
  private static Map<SecurityId, Terms> terms(FamilyState state) {
    Map<SecurityId, Terms> terms = new HashMap<>();
    new TreeMap<>(state.holdings())
        .values()
        .forEach(
            index -> index.all().forEach(held -> terms.putIfAbsent(held.security(), held.terms())));
    return terms;
  }

  /** The holdings that differ by more than rounding. */
  public static List<Adjustment> differences(FamilyState was, FamilyState now) {
    return Stream.concat(was.holdings().keySet().stream(), now.holdings().keySet().stream())
        .distinct()
        .sorted()
        .flatMap(
            index ->
                between(
                    index,
                    was.holdings().getOrDefault(index, Holdings.NONE).bySecurity(),
                    now.holdings().getOrDefault(index, Holdings.NONE).bySecurity())
                    .stream())
        .toList();
  }
}
