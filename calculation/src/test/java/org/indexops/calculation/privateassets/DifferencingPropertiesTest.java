package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Dimension;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.security.CurrencyCode;
import org.junit.jupiter.api.Test;

/**
 * Plays the reader. It knows which assets are in which series, tries every set of assets, and asks
 * in whole numbers whether the published series add up to it. It shares no code with the product's
 * search. {@code -Dprivate.markets=N} tries more markets.
 */
class DifferencingPropertiesTest {
  private static final int ASSETS = 18;
  private static final List<String> STANDARD =
      List.of("Global", "Power", "Transport", "Water", "Communication");

  private record Asset(
      int portfolio,
      AssetSector sector,
      Map<Dimension, String> classes,
      int equity,
      int debt,
      boolean revalued) {
    boolean isIn(String series) {
      return switch (series) {
        case "Global" -> true;
        case "Power" ->
            sector == AssetSector.POWER_GENERATION || sector == AssetSector.RENEWABLE_ENERGY;
        case "Transport" -> sector == AssetSector.AIRPORTS;
        case "Water", "Communication" -> sector.label().equals(series);
        default ->
            series.equals("Sector: " + sector.label())
                || classes.entrySet().stream()
                    .anyMatch(
                        entry -> series.equals(entry.getKey().label() + ": " + entry.getValue()));
      };
    }

    int value() {
      return equity + debt;
    }
  }

  @Test
  void noCombinationOfPublishedFiguresDescribesAWithheldSet() {
    int published = 0;
    int givenUp = 0;
    for (int seed = 0; seed < Integer.getInteger("private.markets", 25); seed++) {
      List<Asset> assets = market(new Random(seed));
      Publication publication = publish(assets);
      String name = "market " + seed;

      List<String> values = shown(publication, MarketFigure.Measure.ENTERPRISE_VALUE);
      Reader reader = new Reader(assets, Asset::equity, Asset::value);
      assertThat(reader.learns(values)).as(name).isEmpty();
      assertThat(shown(publication, MarketFigure.Measure.ALLOCATION)).as(name).isSubsetOf(values);
      assertSidesConfidential(
          name, assets, shown(publication, MarketFigure.Measure.GEARING), Asset::debt);
      assertSidesConfidential(
          name,
          assets,
          shown(publication, MarketFigure.Measure.REVALUATION),
          asset -> asset.revalued ? asset.value() : 0);

      // Sub-indexes' returns add nothing to what the standard series, which always stay, point to.
      List<String> returns =
          publication.latest().stream()
              .filter(SeriesMonth::isPublished)
              .map(row -> row.segment().name())
              .toList();
      Reader ofReturns = new Reader(assets, Asset::equity, Asset::equity);
      List<String> standard = returns.stream().filter(STANDARD::contains).toList();
      if (ofReturns.learns(standard).isEmpty()) {
        assertThat(ofReturns.learns(returns)).as(name).isEmpty();
      } else {
        assertThat(ofReturns.tooFew(returns)).as(name).isEqualTo(ofReturns.tooFew(standard));
      }

      for (MarketFigure figure : publication.market()) {
        if (figure.measure() == MarketFigure.Measure.ENTERPRISE_VALUE
            && figure.withheld() == Withheld.COMPLEMENTARY) {
          // Nothing is given up without need, and no standard series for a sub-index's sake.
          List<String> more = new ArrayList<>(values);
          more.removeIf(series -> figure.segment().isStandard() && !STANDARD.contains(series));
          more.add(figure.segment().name());
          assertThat(reader.learns(more)).as("%s with %s", name, figure.segment()).isNotEmpty();
          givenUp++;
        }
      }
      published += values.size();
    }
    assertThat(List.of(published, givenUp))
        .as("the markets test both")
        .allMatch(count -> count > 25);
  }

  private static void assertSidesConfidential(
      String name, List<Asset> assets, List<String> shown, ToIntFunction<Asset> side) {
    for (ToIntFunction<Asset> amount :
        List.<ToIntFunction<Asset>>of(side, asset -> asset.value() - side.applyAsInt(asset))) {
      List<Asset> behind = assets.stream().filter(asset -> amount.applyAsInt(asset) > 0).toList();
      assertThat(new Reader(behind, amount, amount).learns(shown)).as(name).isEmpty();
    }
  }

  /** Sets of assets are bit masks. */
  private record Reader(
      List<Asset> assets, ToIntFunction<Asset> equity, ToIntFunction<Asset> amount) {
    Set<Integer> learns(List<String> series) {
      Set<Integer> sets = tooFew(series);
      long[] prints = fingerprints(series);
      long[] sums = new long[1 << assets.size()];
      for (int set = 1; set < sums.length; set++) {
        sums[set] = sums[set & (set - 1)] + prints[Integer.numberOfTrailingZeros(set)];
        if (sums[set] == 0 && (isDominated(set, equity) || isDominated(set, amount))) {
          sets.add(set);
        }
      }
      return sets;
    }

    /**
     * Those of under 5 assets or 3 portfolios that the series give, each asset added or taken away.
     */
    Set<Integer> tooFew(List<String> series) {
      Set<Integer> sets = new TreeSet<>();
      grow(fingerprints(series), 0, 0, 0, 0, sets);
      return sets;
    }

    private void grow(long[] prints, int from, int set, int owners, long sum, Set<Integer> found) {
      if (Integer.bitCount(set) >= 5 && Integer.bitCount(owners) >= 3) {
        return;
      }
      if (set != 0 && sum == 0) {
        found.add(set);
      }
      for (int next = from; next < prints.length; next++) {
        int more = owners | (1 << assets.get(next).portfolio);
        grow(prints, next + 1, set | (1 << next), more, sum + prints[next], found);
        grow(prints, next + 1, set | (1 << next), more, sum - prints[next], found);
      }
    }

    /**
     * Random amounts for the assets that add up to 0 in every series. They add up to 0 over the
     * combinations of those series too, and almost surely over nothing else.
     */
    private long[] fingerprints(List<String> series) {
      int size = assets.size();
      List<long[]> moves = new ArrayList<>();
      for (int asset = 0; asset < size; asset++) {
        moves.add(new long[size]);
        moves.get(asset)[asset] = 1;
      }
      for (String one : series) {
        ToLongFunction<long[]> total =
            move ->
                IntStream.range(0, size)
                    .filter(at -> assets.get(at).isIn(one))
                    .mapToLong(at -> move[at])
                    .sum();
        long[] spent =
            moves.stream().filter(move -> total.applyAsLong(move) != 0).findFirst().orElse(null);
        if (spent != null) {
          moves.remove(spent);
          long unit = total.applyAsLong(spent);
          for (long[] move : moves) {
            long seen = total.applyAsLong(move);
            Arrays.setAll(move, at -> move[at] * unit - spent[at] * seen);
            long common =
                Arrays.stream(move)
                    .reduce(
                        0, (a, b) -> BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue());
            Arrays.setAll(move, at -> move[at] / common);
          }
        }
      }
      Random random = new Random(1);
      long[] prints = new long[size];
      for (long[] move : moves) {
        long times = random.nextLong();
        Arrays.setAll(prints, at -> prints[at] + times * move[at]);
      }
      return prints;
    }

    private boolean isDominated(int set, ToIntFunction<Asset> measure) {
      int[] held = new int[ASSETS];
      for (int at = 0; at < assets.size(); at++) {
        held[assets.get(at).portfolio] += ((set >> at) & 1) * measure.applyAsInt(assets.get(at));
      }
      return 4 * IntStream.of(held).max().orElseThrow() > 3 * IntStream.of(held).sum();
    }
  }

  /** Classes follow sectors and one another closely, which is what leaves small differences. */
  private static List<Asset> market(Random random) {
    List<AssetSector> sectors =
        List.of(
            AssetSector.POWER_GENERATION,
            AssetSector.AIRPORTS,
            AssetSector.COMMUNICATION,
            AssetSector.RENEWABLE_ENERGY,
            AssetSector.WATER);
    int portfolios = 5 + random.nextInt(6);
    int noise = 2 + random.nextInt(12);
    List<Asset> assets = new ArrayList<>();
    for (int at = 0; at < ASSETS; at++) {
      int group = at % 3;
      Map<Dimension, String> classes = new EnumMap<>(Dimension.class);
      for (Dimension dimension : List.of(Dimension.REGION, Dimension.STAGE, Dimension.USE)) {
        int label =
            random.nextInt(noise) == 0
                ? random.nextInt(4)
                : dimension == Dimension.USE ? at / 9 : group;
        if (label < 3) {
          classes.put(dimension, "class " + label);
        }
      }
      int equity = (10 + random.nextInt(90)) * (random.nextInt(12) == 0 ? 12 : 1);
      assets.add(
          new Asset(
              random.nextInt(portfolios),
              sectors.get(random.nextInt(noise) == 0 ? random.nextInt(5) : group),
              classes,
              equity,
              random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(equity),
              at % 2 == 0));
    }
    return assets;
  }

  private static Publication publish(List<Asset> assets) {
    Providers market = new Providers();
    for (Asset asset : assets) {
      String id = "A" + market.assets.size();
      market.assets.add(
          new PrivateAsset(
              new AssetId(id),
              new PortfolioId("F" + asset.portfolio),
              null,
              asset.sector,
              asset.classes,
              CurrencyCode.USD,
              null,
              null,
              null,
              null));
      market.rows.add(Providers.row(id, 0, asset.equity, Flows.NONE));
      market.rows.add(
          new AssetValuation(
              new AssetId(id),
              Providers.end(1),
              asset.equity,
              Flows.NONE,
              (double) asset.value(),
              (double) asset.debt,
              asset.revalued,
              null));
    }
    return market.publish(1);
  }

  private static List<String> shown(Publication publication, MarketFigure.Measure measure) {
    return publication.market().stream()
        .filter(figure -> figure.measure() == measure && figure.value() != null)
        .map(figure -> figure.segment().name())
        .toList();
  }
}
