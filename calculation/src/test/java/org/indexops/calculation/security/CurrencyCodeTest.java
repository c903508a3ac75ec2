package org.indexops.calculation.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.FxRates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurrencyCodeTest {
  private static final LocalDate MON_2021_03_01 = LocalDate.of(2021, 3, 1);
  private static final FxRates FX =
      new FxRates(Map.of(CurrencyCode.GBP, rate(0.8), new CurrencyCode("ZAR"), rate(15)));

  private static DatedValues rate(double perUsd) {
    return DatedValues.of(new TreeMap<>(Map.of(MON_2021_03_01, perUsd)));
  }

  @ParameterizedTest
  @CsvSource({
    "GBp,GBP,100",
    "gbx,GBP,100",
    "GBP,GBP,1",
    "ZAc,ZAR,100",
    "ZAC,ZAR,100",
    "ZAr,ZAR,100",
    "zar,ZAR,1",
    "ILA,ILS,100",
    "ILs,ILS,100",
    "ILS,ILS,1",
    "KWF,KWD,1000",
    "KWd,KWD,1000",
    "USc,USD,100",
    "EUc,EUR,100",
    "AUc,AUD,100",
    "CNH,CNH,1"
  })
  void readsMinorUnits(String text, String major, int units) {
    assertThat(CurrencyCode.parse(text).major().code()).isEqualTo(major);
    assertThat(CurrencyCode.parse(text).unitsPerMajor()).isEqualTo(units);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gbp", "Gbp", "USd", "Usd", "JPy", "Zar", "iLS"})
  void refusesWhatMayBeEitherUnit(String text) {
    assertThatThrownBy(() -> CurrencyCode.parse(text)).hasMessageContaining("ambiguous");
  }

  @ParameterizedTest
  @CsvSource({
    "0.29,GBP,GBp,29",
    "0.25,USD,GBp,20",
    "25,USc,GBP,0.2",
    "1500,ZAc,GBp,80",
    "1250,KWd,KWD,1.25"
  })
  void convertsAtTheRateCarriedForward(double amount, String from, String to, double expected) {
    assertThat(
            FX.convert(
                amount,
                CurrencyCode.parse(from),
                CurrencyCode.parse(to),
                MON_2021_03_01.plusDays(1)))
        .isEqualTo(expected);
  }
}
