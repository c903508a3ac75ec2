package org.indexops.calculation.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedAsTest {
  /** As a double, 1.005 is a little under its half. */
  @ParameterizedTest
  @CsvSource({
    "1.005, 2, 1.01",
    "100.125, 2, 100.13",
    "100.124999, 2, 100.12",
    "99.5, 0, 100",
    "100.5, 4, 100.5000"
  })
  void aHalfRoundsUpToExactlyTheDecimals(double level, int decimals, String published) {
    assertThat(new PublishedAs(null, null, decimals).rounded(level).map(BigDecimal::toPlainString))
        .hasValue(published);
  }
}
