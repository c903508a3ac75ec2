package org.indexops.calculation.capping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indexops.calculation.capping.WeightLimits.Grouping;
import org.junit.jupiter.api.Test;

class CappingTest {
  private static final int PROBLEMS = Integer.getInteger("capping.problems", 600);

  @Test
  void aCapSharesItsExcessProRataUntilNoneIsLeft() {
    assertThat(weights(new double[] {50, 25, 15, 6, 4}, alone(5, 0.3)))
        .containsExactly(new double[] {0.3, 0.3, 0.24, 0.096, 0.064}, within(1e-15));
  }

  @Test
  void limitsThatJustAddUpAreMet() {
    double[] uncapped = new Random(1).doubles(10_000).map(x -> Math.exp(20 * x)).toArray();
    assertThat(weights(uncapped, alone(10_000, 0.0001)))
        .containsOnly(new double[] {0.0001}, within(1e-15));

    // With halves on both margins, w(AX) / w(AY) is the root of u's cross ratio, 9·4 / (1·1).
    assertThat(
            weights(
                new double[] {9, 1, 1, 4},
                alone(
                    4,
                    1,
                    grouping("sector", 0.5, 0, 0, 1, 1),
                    grouping("country", 0.5, 0, 1, 0, 1))))
        .containsExactly(new double[] {3 / 7.0, 0.5 / 7, 0.5 / 7, 3 / 7.0}, within(1e-12));
  }

  @Test
  void limitsMayLeaveASecurityNothing() {
    assertThat(
            weights(
                new double[] {8, 1, 1},
                alone(3, 1, grouping("sector", 0.5, 0, 0, 1), grouping("country", 0.5, 0, 1, 0))))
        .containsExactly(new double[] {0, 0.5, 0.5}, within(1e-12));
  }

  @Test
  void unmetLimitsAreNamedWithTheRoomThatTheyLeave() {
    double[] uncapped = {5, 4, 3, 2};
    assertThat(Capping.nearest(uncapped, alone(4, 0.2499999999)))
        .isEqualTo(new Capped.Unmet(0.9999999996, true, List.of()));
    assertThat(
            Capping.nearest(
                uncapped,
                alone(
                    4,
                    0.3,
                    grouping("sector", 0.6, 0, 0, 0, 1),
                    grouping("country", 0.9, 0, 1, 0, 1))))
        .isEqualTo(new Capped.Unmet(0.9, true, List.of("sector")));
    // Each alone can be met. But every security is in sector 0 or in country 0.
    assertThat(
            Capping.nearest(
                uncapped,
                alone(
                    4,
                    1,
                    grouping("sector", 0.4999999999, 0, 0, 1, 2),
                    grouping("country", 0.5, 1, 2, 0, 0))))
        .isEqualTo(new Capped.Unmet(0.9999999999, false, List.of("country", "sector")));
  }

  @Test
  void everyLimitHoldsAndNoOtherWeightsAreNearer() {
    int met = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Random random = new Random(seed * 7919L);
      WeightLimits limits = randomLimits(random);
      double[] uncapped = randomWeights(random, limits);
      Capped capped = Capping.nearest(uncapped, limits);
      assertThat(capped instanceof Capped.Met)
          .as("seed %s", seed)
          .isEqualTo(Room.shortOfWhole(limits).isEmpty());
      if (capped instanceof Capped.Met found) {
        met++;
        double[] weights = found.weights();
        assertThat(Arrays.stream(weights).sum()).as("seed %s", seed).isCloseTo(1, within(1e-12));
        for (Limit limit : each(limits)) {
          assertThat(limit.sum(weights))
              .as("seed %s", seed)
              .isLessThanOrEqualTo(limit.cap() + 1e-12);
        }
        if (Arrays.stream(weights).allMatch(weight -> weight > 1e-7)) {
          projected(uncapped, each(limits))
              .ifPresent(other -> assertThat(weights).containsExactly(other, within(1e-7)));
        }
      }
    }
    assertThat(met).isBetween(PROBLEMS / 4, PROBLEMS - PROBLEMS / 10);
  }

  @Test
  void concentrationTakesTheLargestNumberOfLargeCompaniesThatFits() {
    int met = 0;
    for (int seed = 0; seed < PROBLEMS / 4; seed++) {
      Random random = new Random(seed * 7919L);
      WeightLimits limits = randomLimits(random);
      double[] uncapped = randomWeights(random, limits);
      ConcentrationRule rule =
          new ConcentrationRule(0.05 + 0.05 * random.nextInt(2), 0.4 + 0.1 * random.nextInt(3));
      Optional<double[]> expected = byTryingEveryNumber(rule, uncapped, limits);
      Capped capped = rule.apply(uncapped, limits);
      assertThat(capped instanceof Capped.Met).as("seed %s", seed).isEqualTo(expected.isPresent());
      if (capped instanceof Capped.Met found) {
        met++;
        assertThat(found.weights())
            .as("seed %s", seed)
            .containsExactly(expected.orElseThrow(), within(1e-9));
      }
    }
    assertThat(met).isGreaterThan(PROBLEMS / 40);
  }

  private static Optional<double[]> byTryingEveryNumber(
      ConcentrationRule rule, double[] uncapped, WeightLimits limits) {
    double[] sizes = limits.byCompany(uncapped);
    double[] caps = limits.companyCaps().clone();
    List<Integer> order =
        IntStream.range(0, caps.length)
            .boxed()
            .sorted(Comparator.comparing(company -> -sizes[company]))
            .toList();
    for (int k = caps.length; k >= 0; k--) {
      order
          .subList(k, caps.length)
          .forEach(company -> caps[company] = Math.min(caps[company], rule.above()));
      if (Capping.nearest(uncapped, new WeightLimits(limits.companyOf(), caps, limits.groupings()))
              instanceof Capped.Met met
          && Arrays.stream(limits.byCompany(met.weights()))
                  .filter(weight -> weight > rule.above() + 1e-12)
                  .sum()
              <= rule.together() + 1e-12) {
        return Optional.of(met.weights());
      }
    }
    return Optional.empty();
  }

  private record Limit(List<Integer> securities, double cap) {
    double sum(double[] weights) {
      double sum = 0;
      for (int security : securities) {
        sum += weights[security];
      }
      return sum;
    }
  }

  /**
   * Another method: Dykstra's projections, one limit at a time. It stops where the conditions for
   * an optimum hold: w is u times a factor for each limit, which is 1 unless the limit is reached.
   */
  private static Optional<double[]> projected(double[] uncapped, List<Limit> limits) {
    double[] weights = uncapped.clone();
    double[] factors = new double[limits.size()];
    Arrays.fill(factors, 1);
    for (int round = 0; round < 3000; round++) {
      double total = Arrays.stream(weights).sum();
      Arrays.setAll(weights, i -> weights[i] / total);
      double moved = 0;
      for (int i = 0; i < factors.length; i++) {
        Limit limit = limits.get(i);
        double change = Math.min(1 / factors[i], limit.cap() / limit.sum(weights));
        limit.securities().forEach(security -> weights[security] *= change);
        factors[i] *= change;
        moved = Math.max(moved, Math.abs(change - 1));
      }
      if (moved < 1e-12) {
        return Optional.of(weights);
      }
    }
    return Optional.empty();
  }

  private static List<Limit> each(WeightLimits limits) {
    List<Limit> all = new ArrayList<>();
    members(limits.companyOf())
        .forEach((company, lines) -> all.add(new Limit(lines, limits.companyCaps()[company])));
    for (Grouping grouping : limits.groupings()) {
      members(grouping.groupOf())
          .values()
          .forEach(lines -> all.add(new Limit(lines, grouping.cap())));
    }
    return all;
  }

  private static Map<Integer, List<Integer>> members(int[] groupOf) {
    return IntStream.range(0, groupOf.length)
        .filter(i -> groupOf[i] >= 0)
        .boxed()
        .collect(Collectors.groupingBy(i -> groupOf[i]));
  }

  /** Round limits near the tightest that can be met, with companies that lie in several groups. */
  private static WeightLimits randomLimits(Random random) {
    int companies = 2 + random.nextInt(30);
    int[] companyOf =
        IntStream.range(0, companies + random.nextInt(8))
            .map(i -> i < companies ? i : random.nextInt(companies))
            .toArray();
    List<Grouping> groupings = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      int groups = 2 + random.nextInt(5);
      int least = random.nextInt(5) == 0 ? Grouping.NO_GROUP : 0;
      groupings.add(
          new Grouping(
              "field " + i,
              random.ints(companyOf.length, least, groups).toArray(),
              (20 / groups + random.nextInt(4)) / 20.0));
    }
    return WeightLimits.of(companyOf, (100 / companies + random.nextInt(12)) / 100.0, groupings);
  }

  private static double[] randomWeights(Random random, WeightLimits limits) {
    int spread = random.nextInt(7);
    return DoubleStream.generate(() -> Math.exp(spread * random.nextGaussian()))
        .limit(limits.companyOf().length)
        .toArray();
  }

  private static Grouping grouping(String name, double cap, int... groupOf) {
    return new Grouping(name, groupOf, cap);
  }

  private static WeightLimits alone(int companies, double cap, Grouping... groupings) {
    return WeightLimits.of(IntStream.range(0, companies).toArray(), cap, List.of(groupings));
  }

  private static double[] weights(double[] uncapped, WeightLimits limits) {
    return ((Capped.Met) Capping.nearest(uncapped, limits)).weights();
  }
}
