package org.indexops.calculation.aids;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AidsTest {
  private static final LocalDate DAY = LocalDate.of(2021, 6, 1);
  private static final SecurityId X = new SecurityId("X");

  /** Of 1,000 shares. The first two are companies A and B of section 2.2.3. */
  @ParameterizedTest
  @CsvSource({
    "GOVERNMENT, 430, US,,,, 0.57",
    "COMPANY, 876, US,,,, 0.124",
    "FUND, 430, US,,,, 1",
    "BANK, 100, JP,,,, 0.9",
    "TRUST_BANK, 100, JP,,,, 1",
    "INSURER, 20, FR,,,, 1",
    "INSURER, 21, FR,,,, 0.979",
    "INSURER, 50, JP,,,, 1",
    "INSURER, 51, JP,,,, 0.949",
    "INSURER, 400, US,,,, 1",
    "FUND, 100, US, 2021-06-01,,, 0.9",
    "FUND, 100, US, 2021-05-31,,, 1",
    "INDIVIDUAL, 100, US,, 0.2,, 0.9",
    "INDIVIDUAL, 100, US,, 0.19,, 1",
    "INDIVIDUAL, 300, US,,, true, 0.7",
    "GOVERNMENT, 300, US,,, false, 1"
  })
  void aStakeIsFreeOrNot(
      HolderType type,
      double shares,
      String country,
      LocalDate lockedUntil,
      BigDecimal bonus,
      Boolean strategic,
      BigDecimal free) {
    Shareholding stake =
        new Shareholding(DAY, X, "Holder", type, shares, false, lockedUntil, bonus, DAY, strategic);
    assertThat(
            FreeFloatAid.of(List.of(stake), 1000, new Country(country), DAY)
                .value()
                .orElseThrow()
                .freeFloat())
        .isEqualByComparingTo(free);
  }

  /** The first is Appendix II's example. */
  @ParameterizedTest
  @CsvSource({"1, 0.6", "2, 0.4"})
  void aCompanysLimitFallsOnItsListedClasses(int classes, BigDecimal limit) {
    assertThat(
            new ShareCapital(DAY, "X", new BigDecimal("0.4"), 500, 100).limitOnListed(classes, 500))
        .isEqualByComparingTo(limit);
  }

  /**
   * Each line is a code, revenue and earnings. The first two are Appendix III's examples; it gives
   * no codes for their divisions, so those are ours.
   */
  @ParameterizedTest
  @CsvSource({
    "45201020 61 72; 25201010 17 17; 45103010 3 0; 45203010 19 17, 45201020",
    "20104020 29 33; 15101020 23 11; 35101010 10 11; 25401020 10 13; 40201040 14 18; 40202010 13 13, 20105010",
    "55101010 60 1; 10102040 40 99, 55101010",
    "55101010 59 51; 10102040 41 49, 55101010",
    "55101010 59 50; 10102040 41 50,",
    "55101010 50 90; 10102040 50 10,",
    "40201040 40 40; 55101010 30 30; 10102040 30 30, 40201030",
    "55101010 0 0,"
  })
  void revenuesAndEarningsGiveACode(String business, String code) {
    List<BusinessLine> lines =
        Stream.of(business.split("; ", -1))
            .map(line -> line.split(" ", -1))
            .map(
                cells ->
                    new BusinessLine(
                        DAY,
                        X,
                        new Gics(cells[0]),
                        Double.parseDouble(cells[1]),
                        Double.valueOf(cells[2])))
            .toList();
    assertThat(GicsAid.of(lines).value().map(Gics::code)).isEqualTo(Optional.ofNullable(code));
  }

  @ParameterizedTest
  @CsvSource({
    "JP, JP, false, false, 0, JP",
    "BM, GB, false, false, 0, GB",
    "BM, US, true, false, 0, US",
    "BM, US, false, false, 0,",
    "NL, FR, false, false, 0, FR",
    "IL, US, true, false, 0, IL",
    "RU, GB, false, false, 0, RU",
    "CN, HK, false, false, 0, CN",
    "KY, HK, false, true, 0.8, CN",
    "KY, HK, false, true, 0.81, HK",
    "KY, HK, false, false, 0, HK",
    "ZA, GB, false, false, 0,"
  })
  void incorporationAndListingGiveACountry(
      String home,
      String listing,
      boolean files,
      boolean controlled,
      BigDecimal hongKong,
      String country) {
    Domicile company =
        new Domicile(DAY, X, new Country(home), new Country(listing), files, controlled, hongKong);
    assertThat(new CountryAid(Policy.DEFAULT, DAY).of(company).value().map(Country::code))
        .isEqualTo(Optional.ofNullable(country));
  }
}
