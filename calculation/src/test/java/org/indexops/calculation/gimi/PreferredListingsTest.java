package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.MAY;
import static org.indexops.calculation.Market.NOVEMBER;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.security.Restriction;
import org.indexops.calculation.security.Screening;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edition 2026's equity universe and its markets. */
class PreferredListingsTest extends ScreenedMarket {
  private Market.Stock listing(String id, String listedIn, double turnover) {
    return market.add(id, 3000).in("BR").quotation("ISIN", listedIn).turnover(turnover);
  }

  private String chosen(String... days) {
    History history = market.until(days[days.length - 1]);
    return Stream.of(days)
        .flatMap(
            day -> history.members(Market.ROOT, day).stream().filter(id -> !id.matches("[LM]\\d")))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "0.001, 0.002, 0.003, LOCAL",
    "0.0001, 0.002, 0.003, CANADA",
    "0.0001, 0.002, 0.001, NEW_YORK",
    "0.0001, 0.0001, 0.0001, LONDON"
  })
  void aLiquidListingAtHomeComesFirstAndThenOneInItsRegion(
      double local, double newYork, double canada, String expected) {
    listing("LOCAL", "BR", local);
    listing("NEW_YORK", "US", newYork);
    listing("CANADA", "CA", canada);
    listing("LONDON", "GB", 0.05);

    assertThat(chosen(BASE, MAY)).isEqualTo(expected + " " + expected);
  }

  /** By May 2022 the local listing has traded at its new rate for a year of 261 weekdays. */
  @ParameterizedTest
  @CsvSource({"0.00114, ADR ADR", "0.00116, ADR LOCAL"})
  void aMemberMovesHomeAboveTwiceTheFloor(double turnover, String expected) {
    listing("ADR", "US", 0.01);
    listing("LOCAL", "BR", 0.0001);
    market.from("2021-04-01", "LOCAL").turnover(turnover);

    assertThat(chosen(FEBRUARY_2022, MAY_2022)).isEqualTo(expected);
  }

  @Test
  void aForeignListingCountsOnlyForSomeCountries() {
    market.add("BRAZIL", 3000).in("BR").listedIn("US");
    market.add("INDIA", 3000).in("IN").listedIn("US");

    assertThat(chosen(MAY)).isEqualTo("BRAZIL");
    assertThat(why("INDIA", MAY)).isEqualTo("foreign_listing");
  }

  /** 2,000 listed, and 10,000 unlisted at a tenth each, which a split doubles with the rest. */
  @Test
  void sizeIncludesUnlistedClasses() {
    market
        .add("X", 2000)
        .screening(new Screening(10000e6, 0.1, Restriction.NONE, true, false, false));
    market.event("2021-04-06", "X", new EventTerms.Split(new ShareRatio(2, 1)));

    assertThat(sizes("X", BASE)).isEqualTo("MID");
    assertThat(reason("X", MAY).figure()).isCloseTo(6000e6, within(1.0));
  }

  @Test
  void aUsCompanyMustFileAndNotBeTaxedAsAPartnership() {
    market.add("CORPORATE", 3000).type("limited_partnership");
    market
        .add("PARTNERSHIP", 3000)
        .type("limited_partnership")
        .screening(new Screening(0, 1, Restriction.NONE, true, true, false));
    market
        .add("NO_FILINGS", 3000)
        .screening(new Screening(0, 1, Restriction.NONE, false, false, false));
    market
        .add("JAPAN", 3000)
        .in("JP")
        .screening(new Screening(0, 1, Restriction.NONE, false, false, false));
    market.add("REIT", 3000).in("DE").type("reit");
    market.add("FUND", 3000).type("etf");

    assertThat(chosen(MAY)).isEqualTo("CORPORATE JAPAN REIT");
    assertThat(why("NO_FILINGS", MAY)).isEqualTo("us_filings");
  }

  @ParameterizedTest
  @CsvSource({"false, US US US GB GB", "true, US GB GB GB GB"})
  void aCountryChangesInNovemberOrAfterAReincorporation(boolean reincorporated, String expected) {
    market
        .from("2021-04-10", "M0")
        .in("GB")
        .screening(new Screening(0, 1, Restriction.NONE, true, false, reincorporated));
    Facts facts = market.until(BASE).facts;

    assertThat(
            Stream.of("2021-05-28", MAY, AUGUST, NOVEMBER, "2022-11-29")
                .map(
                    day ->
                        Geography.after(facts, LocalDate.parse(day))
                            .country(new SecurityId("M0"))
                            .code())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void aCompanyThatMovesInSpringKeepsItsListingUntilNovember() {
    market.from("2021-04-10", "M0").in("GB").listedIn("GB");

    assertThat(fifs("M0", MAY, AUGUST)).isEqualTo("1 1");
  }

  @Test
  void aGroupIsOneMarketAndASubsetHoldsTheFrontier() {
    IndexId frontier =
        market.define(
            "FRONTIER",
            MethodologyId.SUBSET,
            Market.ROOT,
            null,
            BASE,
            new IndexOptions(
                new Scope(
                    List.of(), List.of(), List.of(MarketStatus.FRONTIER), List.of(), List.of()),
                null,
                false,
                null));
    Stream.of("EE", "LT", "SN", "VN", "GR", "DE", "IL", "AR")
        .forEach(code -> market.add(code, 3000).in(code));
    History history = market.until(MAY);

    assertThat(history.proposals.get(0).memory().markets())
        .containsOnlyKeys(
            "US",
            "Developed Europe",
            "IL",
            "GR",
            "AR",
            "VN",
            "Frontier Baltic States",
            "Frontier West Africa");
    assertThat(history.members(frontier, MAY)).containsExactly("EE", "LT", "SN", "VN");
    assertThat(market.until(NOVEMBER).members(Market.ROOT, NOVEMBER)).doesNotContain("AR");
  }

  /**
   * Appendix II asks a market's companies for the bottom of the Standard range, and half as much
   * float.
   */
  @ParameterizedTest
  @CsvSource({
    "15748, DEVELOPED, 7874, 3937",
    "15748, EMERGING, 3937, 1969",
    "465, FRONTIER, 232, 116"
  })
  void theSizesThatClassifyAMarketFollowFromItsReference(
      double reference, MarketStatus status, double size, double floatCap) {
    Limits limits = market.until(BASE).facts.limits(LocalDate.parse(BASE));
    double least = SizeRange.of(reference, status, limits).clamp(0);

    assertThat(least).isCloseTo(size, within(0.5));
    assertThat(least * limits.of(Parameter.GIMI_FLOAT_SHARE)).isCloseTo(floatCap, within(0.5));
  }
}
