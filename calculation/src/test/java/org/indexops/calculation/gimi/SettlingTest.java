package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.calculation.Market;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small markets are where one company can carry coverage over a band, and back. */
@Tag("slow")
class SettlingTest {
  private static final List<String> COUNTRIES = List.of("US", "US", "JP", "BR", "HU", "VN");

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("gimi.seeds", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void afterOneShockEdition2026StopsChanging(int seed) {
    Random random = new Random(seed);
    Market market =
        new Market(MethodologyId.MSCI_GIMI, IndexOptions.NONE.withEdition(GimiEdition.OF_2026));
    for (int i = 0; i < 50; i++) {
      double size = Math.exp(7 + 1.3 * random.nextGaussian());
      market
          .add("S" + i, size)
          .in(COUNTRIES.get(random.nextInt(COUNTRIES.size())))
          .free("0.%s".formatted(10 + random.nextInt(90)));
      market.from("2021-06-01", "S" + i).size(size * Math.exp(0.6 * random.nextGaussian()));
    }
    List<Proposal> reviews = market.until("2023-02-28").proposals;
    assertThat(held(reviews.get(1))).as("after the shock").isNotEqualTo(held(reviews.get(0)));
    assertThat(reviews.subList(4, reviews.size()).stream().map(SettlingTest::held).distinct())
        .hasSize(1);
  }

  private static Map<SecurityId, Size> held(Proposal review) {
    return review.memory().slots().entrySet().stream()
        .filter(slot -> slot.getValue().held() != Size.OUT)
        .collect(Collectors.toMap(Map.Entry::getKey, slot -> slot.getValue().held()));
  }
}
