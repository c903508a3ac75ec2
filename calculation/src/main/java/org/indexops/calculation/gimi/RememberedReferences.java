package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Memory.Cutoff;
import org.indexops.calculation.holding.Memory.References;
import org.indexops.calculation.holding.Memory.Source;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;
import org.jspecify.annotations.Nullable;

/**
 * The minimum size and the references keep their ranks, and the screens measure against each
 * market's interim Standard cutoff. Every investable security counts in coverage. A light review
 * leaves the newly eligible out of the references, and moves no remembered rank (Appendix VIII).
 */
final class RememberedReferences {
  private final ReviewContext review;
  private final Limits limits;
  private final Screens screens;
  private final GlobalSizes global;
  private final Map<Source, Cutoff> minimums;
  private final SortedMap<String, List<Company>> companies;
  private final Map<String, Ranking> existing = new HashMap<>();
  private final Map<String, Screened> screened = new TreeMap<>();

  private RememberedReferences(ReviewContext review, Universe universe, Screens screens) {
    this.review = review;
    limits = review.limits();
    this.screens = new MinimumFif(screens, limits);
    global = new GlobalSizes(review.before().references(), limits);
    minimums = new EnumMap<>(global.minimums(universe.forMinimumSize()));
    if (!review.full()) {
      global.remembered().forEach((source, was) -> minimums.put(source, was.minimum()));
    }
    companies = InvestableUniverse.byMarket(universe.companies());
    companies.forEach(
        (market, all) ->
            existing.put(
                market,
                new Ranking(
                    all.stream().map(company -> company.with(this::wasInvestable)).toList())));
  }

  static InvestableUniverse of(ReviewContext review, Universe universe, Screens screens) {
    return new RememberedReferences(review, universe, screens).make();
  }

  private InvestableUniverse make() {
    Map<Source, Double> interim =
        global.interim(
            existing.values().stream().flatMap(market -> market.companies().stream()).toList(),
            Segment.STANDARD);
    companies.keySet().forEach(market -> screen(market, interimSizes(market, interim)));
    List<MarketUniverse> unbuilt =
        markets(references()).stream().filter(market -> market.was() == null).toList();
    // With no interim cutoff, the one that a market would have without any exception stands in.
    for (MarketUniverse market : unbuilt) {
      double cutoff = SegmentNumber.of(market, Segment.STANDARD).atConstruction().cutoff();
      screen(market.name(), sizes(market.name(), cutoff, market.range(Segment.STANDARD)));
    }
    Map<Source, References> references = references();
    return new InvestableUniverse(markets(references), toRemember(references));
  }

  /** Edition 2010 remembers every security with a low FIF, though it ranks none. */
  private boolean wasInvestable(Line line) {
    return line.slot() != null
        && !(line.slot().equals(Memory.Slot.OUTSIDE)
            && Investability.hasLowFif(line.security(), limits));
  }

  private Screens.Sizes interimSizes(String market, Map<Source, Double> interim) {
    Memory.Cutoffs was = was(market);
    return was == null
        ? Screens.Sizes.ofMinimum(of(minimums, market).size())
        : sizes(
            market,
            existing(market).capAt(was.standard().companies()),
            SizeRange.of(of(interim, market), status(market), limits));
  }

  private Screens.Sizes sizes(String market, double cutoff, SizeRange range) {
    return new Screens.Sizes(of(minimums, market).size(), range.clamp(cutoff), range.reference());
  }

  private void screen(String market, Screens.Sizes sizes) {
    screened.put(market, Screened.of(requireNonNull(companies.get(market)), screens, sizes));
  }

  private Map<Source, References> references() {
    List<Company> investable = Screened.passed(screened.values());
    Set<Source> built =
        companies.keySet().stream()
            .filter(market -> was(market) != null)
            .map(market -> SizeRange.sourceOf(status(market)))
            .collect(Collectors.toSet());
    return global.references(
        minimums,
        investable.stream()
            .filter(
                company ->
                    review.full()
                        || company.was().isPresent()
                        || !built.contains(SizeRange.sourceOf(company.status())))
            .toList());
  }

  private List<MarketUniverse> markets(Map<Source, References> references) {
    List<MarketUniverse> markets = new ArrayList<>();
    screened.forEach(
        (name, market) ->
            markets.add(
                new MarketUniverse(
                    name,
                    status(name),
                    market,
                    new Ranking(market.passed()),
                    existing(name),
                    of(references, name),
                    was(name),
                    limits)));
    return markets;
  }

  private Map<Source, References> toRemember(Map<Source, References> found) {
    Map<Source, References> kept = new EnumMap<>(found);
    kept.values().removeIf(references -> references.imi().companies() == 0);
    if (!review.full()) {
      kept.putAll(global.remembered());
    }
    return kept;
  }

  /** A market with nothing left of its investable universe is built again. */
  private Memory.@Nullable Cutoffs was(String market) {
    return existing(market).companies().isEmpty()
        ? null
        : MarketUniverse.remembered(review.before(), market);
  }

  private Ranking existing(String market) {
    return requireNonNull(existing.get(market));
  }

  private MarketStatus status(String market) {
    return requireNonNull(companies.get(market)).get(0).status();
  }

  private <T> T of(Map<Source, T> values, String market) {
    return requireNonNull(values.get(SizeRange.sourceOf(status(market))));
  }
}
