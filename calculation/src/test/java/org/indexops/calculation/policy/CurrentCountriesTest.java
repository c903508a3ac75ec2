package org.indexops.calculation.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calendars.market.Country;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurrentCountriesTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 5, 29);
  private final MarketTables current = Policy.DEFAULT.markets(GimiEdition.OF_2026);

  @ParameterizedTest
  @CsvSource({
    "DEVELOPED, AT AU BE CA CH DE DK ES FI FR GB HK IE IL IT JP NL NO NZ PT SE SG US",
    "EMERGING, AE BR CL CN CO CZ EG GR HU ID IN KR KW MX MY PE PH PL QA SA TH TR TW ZA",
    "FRONTIER, BD BF BH BJ CI EE GW HR IS JO KE KZ LK LT LV MA ML MU NE OM PK RO RS SI SN TG TN VN"
  })
  void listsTheBooksMarkets(MarketStatus status, String countries) {
    assertThat(having(rules -> rules.status() == status)).isEqualTo(countries);
  }

  @Test
  void listsWhereForeignListingsCountAndHowLiquidFrontierMarketsAre() {
    assertThat(having(rules -> rules.market().foreignListings()))
        .isEqualTo("AR BH BR BW CN HK IL IS JO KZ LB MU NL PA PE RO SE SG SI UA");
    assertThat(having(rules -> rules.market().liquidityClass() == LiquidityClass.AVERAGE))
        .isEqualTo("BD PK VN");
    assertThat(having(rules -> rules.market().liquidityClass() == LiquidityClass.LOW))
        .isEqualTo("IS JO KZ OM RO");
    assertThat(having(rules -> "Baltic States".equals(rules.market().marketGroup())))
        .isEqualTo("EE LT LV");
    assertThat(having(rules -> "West Africa".equals(rules.market().marketGroup())))
        .isEqualTo("BF BJ CI GW ML NE SN TG");
  }

  @ParameterizedTest
  @CsvSource({
    "IL, 2010-05, EMERGING, DEVELOPED",
    "SA, 2019-05, STANDALONE, EMERGING",
    "KW, 2020-11, FRONTIER, EMERGING",
    "GR, 2013-11, DEVELOPED, EMERGING",
    "AE, 2014-05, FRONTIER, EMERGING",
    "QA, 2014-05, FRONTIER, EMERGING",
    "PK, 2008-12, EMERGING, STANDALONE",
    "PK, 2009-05, STANDALONE, FRONTIER",
    "PK, 2017-05, FRONTIER, EMERGING",
    "PK, 2021-11, EMERGING, FRONTIER",
    "AR, 2009-05, EMERGING, FRONTIER",
    "AR, 2019-05, FRONTIER, EMERGING",
    "AR, 2021-11, EMERGING, STANDALONE",
    "IS, 2021-05, STANDALONE, FRONTIER",
    "JO, 2008-11, EMERGING, FRONTIER",
    "MA, 2013-11, EMERGING, FRONTIER",
    "TT, 2011-05, FRONTIER, STANDALONE",
    "UA, 2015-08, FRONTIER, STANDALONE",
    "BG, 2016-08, FRONTIER, STANDALONE",
    "NG, 2024-02, FRONTIER, STANDALONE",
    "RU, 2022-03, EMERGING, STANDALONE"
  })
  void reclassifiesInItsMonth(String code, YearMonth month, MarketStatus from, MarketStatus to) {
    assertThat(current.country(new Country(code), month.atDay(1)).status()).isEqualTo(from);
    assertThat(current.country(new Country(code), month.atDay(20)).status()).isEqualTo(to);
  }

  @Test
  void aUsersStatusOutlastsLaterDefaultsAndOtherEditionsPassOverTheNewColumns() {
    Country pakistan = new Country("PK");
    Country vietnam = new Country("VN");
    LocalDate day = LocalDate.of(2020, 1, 1);
    Policy policy =
        new Policy(
            List.of(
                new CountryRow(
                    day, pakistan, MarketStatus.EMERGING, null, null, null, null, null, null),
                new CountryRow(
                    day,
                    vietnam,
                    MarketStatus.FRONTIER,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    true,
                    LiquidityClass.LOW,
                    "Mekong"),
                new CountryRow(
                    day,
                    new Country("EE"),
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    "None")),
            List.of(),
            List.of(),
            List.of());
    MarketTables tables = policy.markets(GimiEdition.OF_2026);

    assertThat(tables.country(pakistan, TODAY).status()).isEqualTo(MarketStatus.EMERGING);
    assertThat(tables.country(vietnam, TODAY).market())
        .isEqualTo(new MarketRules(true, LiquidityClass.LOW, "Mekong"));
    assertThat(tables.country(new Country("EE"), TODAY).market().marketGroup()).isNull();
    assertThat(policy.country(vietnam, TODAY).market()).isEqualTo(MarketRules.NONE);
    assertThat(policy.country(vietnam, TODAY).hasSizeSegments()).isFalse();
    assertThat(policy.country(new Country("GR"), TODAY).isDeveloped()).isTrue();
  }

  @Test
  void admitsReitsInMoreCountries() {
    assertThat(
            Stream.of(Locale.getISOCountries())
                .filter(
                    code ->
                        current.admits("reit", new Country(code), TODAY).orElseThrow()
                            && !Policy.DEFAULT
                                .admits("reit", new Country(code), TODAY)
                                .orElseThrow())
                .collect(Collectors.joining(" ")))
        .isEqualTo("AE BG BH CN DE ES FI IE IL IN IT KE MA MX NG PH PK PT SA ZW");
  }

  private String having(Predicate<CountryRules> test) {
    return Stream.of(Locale.getISOCountries())
        .filter(code -> test.test(current.country(new Country(code), TODAY)))
        .collect(Collectors.joining(" "));
  }
}
