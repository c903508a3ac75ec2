package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.closure.ClosedWeight;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.closure.OwnDates;
import org.indexops.calculation.closure.SuspendedChanges;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.market.OwnDate;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Appendix IX, on the May 2021 review of 31 May, and on the dates of May 2026. */
class SuspendedChangesTest extends SizedMarket {
  private static final Country JAPAN = new Country("JP");

  SuspendedChangesTest() {
    super(GimiEdition.OF_2026);
  }

  /** The review is of Friday 29 May, and 19 June and 3 July are holidays in the US. */
  @ParameterizedTest
  @CsvSource({
    "2026-06-08, , implement 2026-06-10",
    "2026-06-01, , implement 2026-06-03",
    "2026-06-17, , implement 2026-06-22",
    "2026-07-31, , implement 2026-08-04",
    "2026-08-03, , cancel 2026-08-03",
    "2026-06-08, 2026-06-10, cancel 2026-08-03",
    "2026-06-08, 2026-06-11, implement 2026-06-10",
    "2026-07-31, 2026-08-04, cancel 2026-08-04"
  })
  void changesWaitForTwoFullDaysOrAreCancelledAfterTwoMonths(
      String resumed, String suspendedAgain, String expected) {
    market.event("2026-05-26", "S0", new EventTerms.Suspension());
    market.event(resumed, "S0", new EventTerms.Resumption());
    if (suspendedAgain != null) {
      market.event(suspendedAgain, "S0", new EventTerms.Suspension());
    }
    assertThat(rule().limit()).isEqualTo("2026-08-01");
    assertThat(outcome("2026-05-29")).isEqualTo(expected);
  }

  @Test
  void aResumptionThatIsLoadedLateStillLeavesTwoDaysOfNotice() {
    market.event("2026-05-26", "S0", new EventTerms.Suspension());
    market.event("2026-06-02", "S0", new EventTerms.Resumption());
    assertThat(outcome("2026-06-08")).isEqualTo("implement 2026-06-10");
  }

  @Test
  void theEndOfItsListingCancelsThem() {
    market.event("2026-05-26", "S0", new EventTerms.Suspension());
    market.event("2026-06-15", "S0", new EventTerms.Deletion(null));
    assertThat(outcome("2026-05-29")).isEqualTo("cancel 2026-06-15");
  }

  @Test
  void onlyASuspendedSecurityThatHasAChangeWaitsAndAChineseAdditionDoesNot() {
    market.from("2021-04-01", "S0").size(1500);
    market.add("CN0", 3000).in("CN");
    market.from("2021-04-01", "CN0").size(3100);
    market.add("CN1", 1).in("CN");
    market.from("2021-04-01", "CN1").size(3000);
    Stream.of("S0", "S1", "CN0", "CN1")
        .forEach(id -> market.event("2021-05-31", id, new EventTerms.Suspension()));
    assertThat(ownDates()).containsExactly("CN0 waits", "CN1 cancelled", "S0 waits");
  }

  /**
   * Japan's Standard index is worth 20,000m, so 50 basis points are 100m. JN joins it, and JS
   * leaves Small Cap. J4 ties with the fourth company, and so moves up to Large Cap, unless J0
   * falls behind.
   */
  @ParameterizedTest
  @CsvSource({
    "4099, J0 goes_ahead; J4 goes_ahead; JS goes_ahead",
    "4100, J4 goes_ahead; JS goes_ahead",
    "3900, JS goes_ahead"
  })
  void inAClosedMarketStandardsMovesWaitAndUpdatesOnlyIfTheyAreLarge(double size, String expected) {
    IntStream.range(0, 5).forEach(i -> market.add("J" + i, 4000).in("JP"));
    market.add("JS", 1500).in("JP");
    market.add("JN", 1).in("JP");
    market.from("2021-04-01", "J0").size(size);
    market.from("2021-04-01", "JS").size(10);
    market.from("2021-04-01", "JN").size(3500);
    assertThat(ownDates(JAPAN)).containsExactly(expected.split("; ", -1));
  }

  /** 31 May 2021 is a holiday in the US, which has 86,000m in Standard. */
  @ParameterizedTest
  @CsvSource({"68000, true", "68800, false"})
  void overAFifthOfTheIndexBeingClosedIsWarnedOf(double each, boolean warned) {
    Market world =
        new Market(MethodologyId.MSCI_GIMI, IndexOptions.NONE.withEdition(GimiEdition.OF_2026));
    IntStream.range(0, 5).forEach(i -> world.add("US" + i, 17200));
    IntStream.range(0, 5).forEach(i -> world.add("J" + i, each).in("JP"));
    History history = world.until("2021-04-30");
    assertThat(
            ClosedWeight.warn(
                history.review(),
                history.proposals.get(0).dates(),
                closures(),
                LocalDate.parse("2021-04-30")))
        .hasSize(warned ? 1 : 0)
        .allMatch(
            warning ->
                warning.text().startsWith("20.2% of ROOT, in US, will be closed on 2021-05-31"));
  }

  /**
   * May promotes S0, which waits until 3 August. August's review, selected on 30 July, took it for
   * a Small Cap member that is to leave, and would have left it in Standard but out of the IMI.
   */
  @Test
  void aChangeThatWaitsUntilAfterTheNextCutOffStandsThroughThatReview() {
    market.from("2021-04-01", "S0").size(6000);
    market.from("2021-07-01", "S0").size(10);
    History history = market.until("2021-07-30");
    Proposal may = history.proposals.get(0);
    Prices prices = history.review().market().prices();
    BiFunction<String, Map<IndexId, Holdings>, FamilyReview> at =
        (day, held) ->
            FamilyReview.at(
                new FamilyState(LocalDate.parse(day), held, history.review().state().marks()),
                history.facts,
                prices);
    SecurityId waits = new SecurityId("S0");
    Map<IndexId, Holdings> held = market.until("2021-05-28").review().state().holdings();

    held = at.apply(Market.MAY, held).implement(part(may, id -> !id.equals(waits))).holdings();
    Proposal august = at.apply("2021-07-30", held).propose(history.proposals.get(1).dates());
    held = at.apply("2021-08-03", held).implement(part(may, waits::equals)).holdings();
    FamilyStep step = at.apply(Market.AUGUST, held).implement(part(august, any -> true));

    assertThat(august.of(segments.get(Segment.IMI), Decision.Verdict.DELETE))
        .extracting(Decision::security)
        .contains(waits);
    assertThat(segments.keySet())
        .filteredOn(
            segment -> step.holdings().get(segments.get(segment)).bySecurity().containsKey(waits))
        .containsExactlyInAnyOrder(Segment.MID, Segment.STANDARD, Segment.IMI);
    assertThat(step.warnings()).isEmpty();
    assertThat(at.apply("2021-08-11", held).preview(august))
        .as("what clients are told")
        .flatExtracting(ProForma::deletions)
        .noneMatch(deletion -> deletion.security().equals(waits));
  }

  private static Implementation part(Proposal proposal, Predicate<SecurityId> due) {
    return new Implementation(proposal, proposal.dates().announce(), due, false);
  }

  /** The family as it stood on 28 May, when nothing changes over the weekend. */
  private List<String> ownDates(Country... closed) {
    History history = market.until("2021-05-28");
    FamilyState eve = history.review().state();
    FamilyReview review =
        FamilyReview.at(
            new FamilyState(LocalDate.parse(Market.MAY), eve.holdings(), eve.marks()),
            history.facts,
            history.prices);
    Proposal proposal = history.proposals.get(0);
    return new OwnDates(
            review, new Implementation(proposal, proposal.dates().announce(), any -> true, false))
        .among(List.of(closed)).stream()
            .map(own -> own.security() + " " + own.treatment().code())
            .toList();
  }

  private String outcome(String told) {
    SuspendedChanges.Outcome outcome = rule().outcome(LocalDate.parse(told));
    return outcome instanceof SuspendedChanges.Resumes resumes
        ? "implement " + resumes.implement()
        : "cancel " + ((SuspendedChanges.Cancelled) outcome).day();
  }

  private SuspendedChanges rule() {
    OwnDate waiting =
        new OwnDate(
            YearMonth.of(2026, 5),
            new SecurityId("S0"),
            LocalDate.of(2026, 5, 29),
            OwnDate.Treatment.WAITS,
            null);
    return new SuspendedChanges(waiting, market.until(Market.BASE).facts, closures());
  }

  private static MarketClosures closures() {
    return new MarketClosures(List.of(), TradingCalendars.builtIn());
  }
}
