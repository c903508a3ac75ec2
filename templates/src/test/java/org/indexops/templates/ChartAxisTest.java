package org.indexops.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ChartAxisTest {
  @Test
  void aLogarithmicAxisRunsBetweenPowersOfTen() {
    ChartAxis axis = ChartAxis.of(Chart.Scale.LOGARITHMIC, 0.4, 1000);
    assertThat(axis.ticks())
        .extracting(ChartAxis.Tick::label)
        .containsExactly("0.1", "1", "10", "100", "1,000");
    assertThat(axis.share(10)).isCloseTo(0.5, within(1e-12));
  }
}
