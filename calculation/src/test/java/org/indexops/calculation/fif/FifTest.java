package org.indexops.calculation.fif;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Standard methodology's examples (2.2.3, Appendix II), and values on and beside each step. */
class FifTest {
  @ParameterizedTest
  @CsvSource({
    "0.57,,,,,0.60",
    "0.124,,,,,0.12",
    "0.124,0.333,0.10,,,0.12",
    "0.60,0.333,0.10,,,0.25",
    "0.60,0.333,0,,,0.33",
    "0.60,0.333,0.10,,0.20,0.45",
    "0.60,0.333,0,,0.20,0.53",
    "0.55,,,,,0.55",
    "0.60,,,,,0.60",
    "0.5501,,,,,0.60",
    "0.15,,,,,0.15",
    "0.1501,,,,,0.20",
    "0.145,,,,,0.15",
    "0.004,,,,,0",
    "0.90,,,0.5,,0.45",
    "0.60,0.40,0.10,0.5,,0.15",
    "0.60,0.20,0.30,,,0"
  })
  void roundsTheFloatOpenToForeigners(
      BigDecimal freeFloat,
      BigDecimal limit,
      BigDecimal strategic,
      BigDecimal lif,
      BigDecimal nvdr,
      BigDecimal expected) {
    assertThat(Fif.of(new Ownership(freeFloat, limit, strategic, null, lif, nvdr)).value())
        .isEqualByComparingTo(expected);
  }
}
