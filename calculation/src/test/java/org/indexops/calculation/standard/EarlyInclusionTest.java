package org.indexops.calculation.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.ROOT;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In the US the minimum size is 3,000m, so an early inclusion needs 12,000m. 7 April's tenth
 * trading day is the 20th.
 */
class EarlyInclusionTest {
  private static final String DAY = "2021-04-07";
  private static final SecurityId X = new SecurityId("X");
  private static final EventTerms MERGER =
      new EventTerms.Acquisition(X, new ShareRatio(1, 1), null, null);
  private static final EventTerms SPIN_OFF = new EventTerms.SpinOff(new ShareRatio(1, 100), X);

  private final Market market = new Market(MethodologyId.MSCI_STANDARD);

  @BeforeEach
  void addAMemberAndAnOutsider() {
    market.add("A", 50000).gics(Scenario.SOFTWARE);
    market.add("OUTSIDER", 2000).gics(Scenario.TELECOM);
  }

  @ParameterizedTest
  @CsvSource({
    "true, 2021-04-07, 12000, 2021-04-07 2021-04-20",
    "true, 2021-04-07, 11999, ''",
    "true, 2021-04-12, 12000, 2021-04-12 2021-04-23",
    "false, 2021-04-07, 12000, 2021-04-07 2021-04-20",
    "false, 2021-04-07, 11999, ''",
    "false, 2021-04-12, 12000, 2021-04-12 2021-04-23"
  })
  void aNonMembersNewCompanyIsAnIpoFromItsFirstClose(
      boolean merger, String first, double size, String entry) {
    market.from(first, "X").size(size);
    market.event(DAY, "OUTSIDER", merger ? MERGER : SPIN_OFF);

    assertThat(entryOfX()).isEqualTo(entry);
  }

  @ParameterizedTest
  @CsvSource({"2021-04-08, 2021-04-08 2021-04-20", "2021-04-09, ''"})
  void itIsTestedAgainAtItsSecondCloseOnly(String rises, String entry) {
    market.from(DAY, "X").size(11000);
    market.from(rises, "X").price(1.1);
    market.event(DAY, "OUTSIDER", SPIN_OFF);

    assertThat(entryOfX()).isEqualTo(entry);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMembersNewCompanyEntersAtItsFirstCloseAndIsAnnouncedThen(boolean merger) {
    market.from("2021-04-01", "A").tradingOn(day -> day.getDayOfMonth() < (merger ? 8 : 7));
    market.from("2021-04-12", "X").size(3000);
    market.event(DAY, "A", merger ? MERGER : SPIN_OFF);

    assertThat(entryOfX()).isEqualTo("2021-04-12 2021-04-12");
    assertThat(announcements()).containsExactly("2021-04-12 " + (merger ? "acquirer" : "spin_off"));
  }

  @Test
  void aMembersNewCompanyWithNoRowIsReported() {
    market.event(DAY, "A", MERGER);

    assertThat(market.until("2021-04-29").warnings)
        .filteredOn(warning -> warning.kind() == Warning.Kind.NOT_CONSIDERED)
        .extracting(warning -> warning.date().toString())
        .containsExactly(DAY);
  }

  /** X pays for the outsider with 2,000m, or 400m, of new shares. */
  @ParameterizedTest
  @CsvSource({"10000, 1, 2021-04-07 2021-04-20", "9999, 1, ''", "11900, 5, ''"})
  void aNonMemberThatGrowsByALargeTakeoverIsAnIpo(double size, int oldShares, String entry) {
    market.from("2021-04-01", "X").size(size);
    market.event(
        DAY, "OUTSIDER", new EventTerms.Acquisition(X, new ShareRatio(1, oldShares), null, null));

    assertThat(entryOfX()).isEqualTo(entry);
  }

  @Test
  void theLastAcquirerOfAChainReplacesTheMember() {
    market.from("2021-04-01", "X").size(3000);
    market.event(DAY, "A", new EventTerms.Acquisition(new SecurityId("OUTSIDER"), null, 1.0, null));
    market.event(DAY, "OUTSIDER", new EventTerms.Acquisition(X, null, 1.0, null));

    assertThat(entryOfX()).isEqualTo("null 2021-04-07");
  }

  /** With a free float of 0.3, a limit above it adds nothing. */
  @ParameterizedTest
  @CsvSource({"0.01, 0.3, 2021-04-07 2021-04-20", "0.01, 0.29, ''", "0.3, 0.6, ''"})
  void aRelaxedForeignLimitIsAnIpoOnItsRowsDay(String before, String after, String entry) {
    market.from("2021-04-01", "X").size(40000).free("0.3").limit(before);
    market.from(DAY, "X").limit(after);

    assertThat(entryOfX()).isEqualTo(entry);
  }

  /**
   * The company's FIF is 12,000m over 12,000m and the closed class. B keeps X from the low-FIF
   * exception.
   */
  @ParameterizedTest
  @CsvSource({"68000, 2021-04-07 2021-04-20", "68001, ''"})
  void anEntrantsCompanyNeedsTheMinimumFif(double closed, String entry) {
    market.add("B", 20_000_000).gics(Scenario.SOFTWARE);
    market.add("CLOSED", closed).free("0").company("C");
    market.from(DAY, "X").size(12000).company("C");
    market.event(DAY, "X", new EventTerms.Ipo());

    assertThat(entryOfX()).isEqualTo(entry);
  }

  @Test
  void aMembersSecondQuotationDoesNotEnterBesideIt() {
    market.add("HOME", 12000).isin("US0000000010");
    market.from(DAY, "X").size(12000).isin("US0000000010");
    market.event(DAY, "X", new EventTerms.Ipo());

    assertThat(entryOfX()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021-04-14", "2021-04-20"})
  void anAnnouncedEntrantThatIsDeletedFirstIsWithdrawn(String deleted) {
    market.from(DAY, "X").size(12000);
    market.event(DAY, "X", new EventTerms.Ipo());
    market.event(deleted, "X", new EventTerms.Deletion(null));

    assertThat(entryOfX()).isEmpty();
    assertThat(announcements()).containsExactly(DAY + " early_inclusion", deleted + " not_listed");
    assertThat(market.until(deleted).review().earlyInclusionsAt(LocalDate.parse(deleted)))
        .isEmpty();
  }

  /** The days of its announcement and its entry. */
  private String entryOfX() {
    return market.until("2021-04-29", 1).changes.stream()
        .filter(change -> change.security().equals(X) && change.kind() == Change.Kind.ADD)
        .map(change -> change.grounds().announced() + " " + change.effective())
        .collect(Collectors.joining("; "));
  }

  private List<String> announcements() {
    return market.until("2021-04-29").states.stream()
        .flatMap(state -> state.holdings().get(ROOT).memory().entries().stream())
        .map(entry -> entry.announced() + " " + entry.reason().rule())
        .distinct()
        .toList();
  }
}
