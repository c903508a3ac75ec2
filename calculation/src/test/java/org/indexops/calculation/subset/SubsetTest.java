package org.indexops.calculation.subset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.ROOT;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.index.SplitKey;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubsetTest {
  private final Market market = new Market(MethodologyId.MSCI_STANDARD);

  SubsetTest() {
    market.add("GRID", 30000);
    market.add("CODE", 10000).gics(Scenario.SOFTWARE);
    market.add("NORD", 20000).in("SE");
    market.add("RIO", 5000).in("BR");
  }

  private IndexId subset(
      String id,
      List<Country> countries,
      List<MarketStatus> statuses,
      List<String> gics,
      List<List<SplitKey>> splits) {
    return market.define(
        id,
        MethodologyId.SUBSET,
        ROOT,
        null,
        BASE,
        new IndexOptions(
            new Scope(countries, List.of(), statuses, gics, splits), null, false, null));
  }

  @Test
  void aSectorFollowsCodesAtMonthEndsAndItsParentAtOnce() {
    IndexId utilities =
        subset("U", List.of(), List.of(MarketStatus.DEVELOPED), List.of("55"), List.of());
    market.from("2021-04-05", "CODE").gics("55104010");
    market.event("2021-04-07", "NORD", new EventTerms.Deletion(null));
    market.country("2021-06-10", "BR", MarketStatus.DEVELOPED, "1");

    assertThat(market.until("2021-09-01").changesOf(utilities))
        .containsExactly(
            "delete NORD 2021-04-07 parent",
            "add CODE 2021-04-30 gics",
            "add RIO 2021-08-31 review");
  }

  @Test
  void aSubsetSaysWhetherASecurityIsInItsScope() {
    subset("SE", List.of(new Country("SE")), List.of(), List.of(), List.of());
    Facts facts = market.until(BASE).facts;
    IndexDefinition sweden = facts.family().indexes().get(1);
    assertThat(
            Methodologies.of(sweden)
                .explainSelection(
                    facts, sweden, new SecurityId("CODE"), LocalDate.parse(BASE), false))
        .isEqualTo(
            "It is in ROOT, and outside this index's scope (United States, GICS %s)."
                .formatted(Scenario.SOFTWARE));
  }

  @Test
  void aSecurityChangesCountryAtASemiAnnualReviewThatAnnouncesIt() {
    IndexId sweden = subset("SE", List.of(new Country("SE")), List.of(), List.of(), List.of());
    market.from("2021-06-01", "CODE").in("SE");
    History history = market.until("2021-12-01");

    assertThat(history.changesOf(sweden)).containsExactly("add CODE 2021-11-30 review");
    assertThat(history.proposals.get(2).of(sweden))
        .extracting(Decision::verdict)
        .containsExactly(Decision.Verdict.ADD);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void oneDefinitionGivesEverySlice(int longestStretch) {
    subset(
        "BY",
        List.of(),
        List.of(),
        List.of(),
        List.of(List.of(SplitKey.COUNTRY), List.of(SplitKey.REGION, SplitKey.SECTOR)));
    market.from("2021-04-06", "GRID").price(1.1);
    market.from("2021-04-01", "TOKYO").size(9000).in("JP");
    market.from("2021-06-01", "TOKYO").price(1.2);
    market.event("2021-04-07", "NORD", new EventTerms.Deletion(0.5));
    History history = market.until("2021-06-01", longestStretch);

    assertThat(history.level(new IndexId("BY/US"), "2021-06-01").price())
        .isCloseTo(100 * 43 / 40.0, within(1e-10));
    assertThat(history.level(new IndexId("BY/AMERICAS/55"), "2021-06-01").price())
        .isCloseTo(100 * 38 / 35.0, within(1e-10));
    assertThat(history.level(new IndexId("BY/SE"), "2021-06-01").price())
        .isCloseTo(50, within(1e-10));
    assertThat(history.levels)
        .filteredOn(level -> level.index().value().equals("BY/JP"))
        .extracting(level -> level.date() + " " + Math.round(level.price()))
        .containsExactly("2021-05-31 100", "2021-06-01 120");
  }
}
