package org.indexops.calculation.universe;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9.994e6 | USD 9.99m",
        "1e7 | USD 10m",
        "999.499e6 | USD 999m",
        "999.5e6 | USD 1,000m",
        "3.21e12 | USD 3,210,000m"
      })
  void wordsAnAmountInMillions(double amount, String expected) {
    assertThat(Figures.usd(amount)).isEqualTo(expected);
  }
}
