package org.indexops.calculation.fif;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FifStepsTest {
  /** The first seven rows are the book's and the worked example's, for a company of 5,000. */
  @ParameterizedTest
  @CsvSource({
    "0.57,   ,       ,    ,    0.575, 2875",
    "0.124,  ,       ,    ,    0.125, 625",
    "0.0359, ,       ,    ,    0.036, 180",
    "0.124,  0.3333, 0.1, ,    0.125, 625",
    "0.57,   0.3333, 0.1, ,    0.333, 1665",
    "0.43,   0.3333, 0.1, ,    0.333, 1665",
    "0.505,  0.3333, 0.1, ,    0.333, 1665",
    "0.262,  ,       ,    ,    0.25,  1250",
    "0.161,  ,       ,    ,    0.16,  800",
    "0.146,  ,       ,    ,    0.145, 725",
    "0.2625, ,       ,    ,    0.275, 1375",
    "0.2474, ,       ,    ,    0.245, 1225",
    "0.0524, ,       ,    ,    0.05,  250",
    "0.0494, ,       ,    ,    0.049, 245",
    "0.489,  0.49,   ,    ,    0.49,  2450",
    "0.57,   ,       ,    0.5, 0.285, 1425",
    "0.57,   0.3333, ,    0.5, 0.167, 835",
    "0.57,   ,       ,    1,   0.575, 2875"
  })
  void roundsToTheNearestStep(
      BigDecimal free,
      BigDecimal limit,
      BigDecimal strategic,
      BigDecimal lif,
      String fif,
      BigDecimal floatCap) {
    Fif found = FifSteps.of(new Ownership(free, limit, strategic, null, lif, null));

    assertThat(found).hasToString(fif);
    assertThat(found.value().multiply(new BigDecimal(5000))).isEqualByComparingTo(floatCap);
  }

  @ParameterizedTest
  @CsvSource({"0.1, , 0.235", ", , 0.333", "0.1, 0.2, 0.425", "0.4, , 0"})
  void foreignStrategicHoldersUseUpAThaiLimit(BigDecimal strategic, BigDecimal nvdr, String fif) {
    assertThat(
            FifSteps.ofThaiLine(
                new Ownership(
                    new BigDecimal("0.57"), new BigDecimal("0.3333"), strategic, null, null, nvdr)))
        .hasToString(fif);
  }

  /** The first row is the book's. */
  @ParameterizedTest
  @CsvSource({"0.4, 0.2, 0.5", "0.4, 0.385, 0.0375", "0.4, 0.45, 0", "0, 0, 0"})
  void roomIsTheUnusedPartOfTheLimit(BigDecimal limit, BigDecimal held, BigDecimal room) {
    assertThat(Ownership.room(limit, held)).isEqualTo(room);
  }
}
