package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.MAY;
import static org.indexops.calculation.Market.NOVEMBER;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Standard reference stays at 2,800m, so its range is 1,400m to 3,220m. */
class SizeRangeTest extends SizedMarket {
  /** Japan's first five cover over 95%, so coverage alone would never take X. */
  @ParameterizedTest
  @CsvSource({"3220, MID MID", "3219, SMALL SMALL"})
  void aCompanyAboveTheRangeEntersWhateverTheCoverage(double size, String expected) {
    IntStream.range(0, 5).forEach(i -> market.add("J" + i, 14400).in("JP"));
    market.add("X", 2000).in("JP");
    market.from("2021-04-01", "X").size(size);

    assertThat(sizes("X", MAY, NOVEMBER)).isEqualTo(expected);
  }

  /** Japan's first five cover 78%, so coverage alone would keep X. */
  @ParameterizedTest
  @CsvSource({"1400, MID MID", "1399, SMALL SMALL"})
  void aCompanyBelowTheRangeLeavesWhateverTheCoverage(double size, String expected) {
    market.add("L5", 14400);
    IntStream.range(0, 5).forEach(i -> market.add("J" + i, 2800).in("JP"));
    market.add("X", 2800).in("JP");
    market.from("2021-04-01", "X").size(size);
    for (String small : List.of("Y", "Z")) {
      market.add(small, 1400).in("JP");
      market.from("2021-04-01", small).size(1300);
    }

    assertThat(sizes("X", MAY, NOVEMBER)).isEqualTo(expected);
  }
}
