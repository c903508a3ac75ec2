package org.indexops.calculation.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.ROOT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.index.SplitKey;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Postponements;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.subset.Slices;
import org.indexops.calendars.market.Country;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hong Kong is shut on Tuesday 31 August 2021, a review's day, and trades again on Thursday. */
class PostponedReviewTest {

  private static final Country HK = new Country("HK");
  private static final LocalDate PLANNED = LocalDate.parse(AUGUST);
  private static final LocalDate REOPENED = LocalDate.of(2021, 9, 2);

  private final List<String> changes = new ArrayList<>();
  private final List<String> slices = new ArrayList<>();

  @Test
  void aCountrysNewStatusReachesSubsetsAndSlicesWhenItsSecuritiesTrade() {
    Market market = new Market(MethodologyId.MSCI_STANDARD);
    market.add("GRID", 30000);
    market.add("RIO", 5000).in("BR");
    market.add("ABROAD", 5000).in("BR").gics(Scenario.SOFTWARE).listedIn("HK");
    market.country("2021-06-10", "BR", MarketStatus.DEVELOPED, "1");
    // A parent's change while the market waits must not bring the move forward.
    market.event("2021-09-01", "GRID", new EventTerms.Deletion(null));
    subset(market, "DM", List.of(MarketStatus.DEVELOPED), List.of());
    subset(market, "BY", List.of(), List.of(List.of(SplitKey.STATUS)));

    run(market);

    assertThat(changes)
        .filteredOn(change -> change.startsWith("DM add"))
        .containsExactly("DM add RIO 2021-08-31 review", "DM add ABROAD 2021-09-02 review");
    assertThat(slices)
        .filteredOn(line -> line.contains("ABROAD"))
        .containsExactly(
            "2021-08-31 BY/EMERGING ABROAD",
            "2021-09-01 BY/EMERGING ABROAD",
            "2021-09-02 BY/DEVELOPED ABROAD");
  }

  /** Listed on 13 August, it is announced for the review's close. */
  @ParameterizedTest
  @CsvSource({
    "MSCI_STANDARD, HK, 2021-09-02",
    "MSCI_STANDARD, US, 2021-08-31",
    "MSCI_GIMI, HK, 2021-09-02",
    "MSCI_GIMI, US, 2021-08-31"
  })
  void anEarlyInclusionThatCoincidesWithTheReviewWaitsWithIt(
      MethodologyId methodology, String listedIn, String close) {
    Market market = new Market(methodology);
    market.add("GRID", 10000);
    market.from("2021-08-13", "X").size(50000).listedIn(listedIn);
    market.event("2021-08-13", "X", new EventTerms.Ipo());

    run(market);

    assertThat(changes)
        .filteredOn(change -> change.contains(" X "))
        .containsExactly("ROOT add X " + close + " event");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MSCI_STANDARD", "MSCI_GIMI"})
  void newSharesWaitInTheParentAndInItsInfrastructure(MethodologyId methodology) {
    Market market = new Market(methodology);
    market.define("INFRA", MethodologyId.MSCI_INFRASTRUCTURE, ROOT, null, BASE, IndexOptions.NONE);
    for (String listedIn : List.of("HK", "US")) {
      market.add(listedIn, 30000).listedIn(listedIn);
      market.from("2021-07-01", listedIn).size(40000);
    }

    run(market);

    assertThat(changes)
        .containsExactly(
            "ROOT shares US 2021-08-31 review",
            "INFRA shares US 2021-08-31 review",
            "ROOT shares HK 2021-09-02 review",
            "INFRA shares HK 2021-09-02 review");
  }

  private static void subset(
      Market market, String id, List<MarketStatus> statuses, List<List<SplitKey>> splits) {
    Scope scope = new Scope(List.of(), List.of(), statuses, List.of(), splits);
    market.define(
        id, MethodologyId.SUBSET, ROOT, null, BASE, new IndexOptions(scope, null, false, null));
  }

  private void run(Market market) {
    History before = market.until("2021-08-30");
    Proposal proposal = before.proposals.get(before.proposals.size() - 1);
    Prices prices = market.until(REOPENED.toString()).prices;
    Facts facts =
        before.facts.with(
            new Postponements(List.of(new Postponements.Part(HK, PLANNED, REOPENED))));
    FamilyState state = before.review().state();
    List<Level> levels =
        before.levels.stream().filter(level -> level.date().equals(PLANNED.minusDays(1))).toList();
    while (state.date().isBefore(REOPENED)) {
      DailyClose close = new DailyClose(facts, prices, state, levels, List.of(proposal));
      ClosedDay day = close.close();
      levels = day.levels();
      state = close.state();
      record(day.changes());
      if (day.date().equals(PLANNED) || day.date().equals(REOPENED)) {
        FamilyReview review = FamilyReview.at(state, facts, prices);
        FamilyStep step =
            review.implement(
                Implementation.in(
                    country -> country.equals(HK) == day.date().equals(REOPENED),
                    proposal,
                    proposal.dates().announce(),
                    facts));
        record(step.changes());
        state = step.state(review.market());
      }
      recordSlices(state, facts);
    }
  }

  private void record(List<Change> made) {
    made.forEach(
        change ->
            changes.add(
                "%s %s %s %s %s"
                    .formatted(
                        change.index(),
                        change.kind().code(),
                        change.security(),
                        change.effective(),
                        change.grounds().cause().code())));
  }

  private void recordSlices(FamilyState state, Facts facts) {
    for (IndexDefinition split : facts.family().indexes()) {
      Slices.of(split, state.holdings().get(split.id()).all(), facts, state.date(), null)
          .byId()
          .forEach(
              (slice, members) ->
                  members.forEach(
                      held -> slices.add(state.date() + " " + slice + " " + held.security())));
    }
  }
}
