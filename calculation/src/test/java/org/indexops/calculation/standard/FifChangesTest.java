package org.indexops.calculation.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.MAY;
import static org.indexops.calculation.Market.ROOT;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.security.FloatChange;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Appendix VII and section 2.4.1.3. X is a Swedish member, so a quarterly change needs 0.15 or
 * 500m.
 */
class FifChangesTest {
  private static final SecurityId X = new SecurityId("X");

  private final Market market = new Market(MethodologyId.MSCI_STANDARD);

  private static EventTerms sale(String freeFloat) {
    return new EventTerms.Offering(0, new BigDecimal(freeFloat));
  }

  private String fif(String day) {
    return market.until(day).fif(ROOT, "X", day);
  }

  /** A FIF that moves by 0.05 moves 500m of 10,000m. The cut-offs are 30 April and 30 July. */
  @ParameterizedTest
  @CsvSource({
    "10000, 2021-07-20, 0.53, 2021-08-31, 0.55",
    "10000, 2021-08-25, 0.53, 2021-08-31, 0.55",
    "9999, 2021-07-20, 0.53, 2021-08-31, 0.5",
    "9999, 2021-08-25, 0.53, 2021-08-31, 0.5",
    "9999, 2021-08-31, 0.53, 2021-08-31, 0.5",
    "9999, 2021-08-25, 0.53, 2022-05-31, 0.55",
    "4000, 2021-08-25, 0.56, 2021-08-31, 0.6",
    "4000, 2021-05-25, 0.51, 2021-05-31, 0.55",
    "4000, 2021-05-25, 0.509, 2021-05-31, 0.5"
  })
  void aSaleMeetsTheSameTestsOnEitherSideOfTheCutOff(
      double size, String sold, String freeFloat, String review, String fif) {
    market.add("X", size).in("SE").free("0.5");
    market.event(sold, "X", sale(freeFloat));

    assertThat(fif(review)).isEqualTo(fif);
  }

  /** 0.05 of 10,100m reaches 500m, and of 9,900m does not, whatever the price does later. */
  @ParameterizedTest
  @CsvSource({"10100, 0.9, 0.55", "9900, 1.1, 0.5"})
  void aLateSaleIsMeasuredAtTheCutOffsPrice(double size, double later, String fif) {
    market.add("X", size).in("SE").free("0.5");
    market.event("2021-08-05", "X", sale("0.53"));
    market.from("2021-08-25", "X").price(later);

    assertThat(fif(AUGUST)).isEqualTo(fif);
  }

  @Test
  void aLateSmallOfferingBringsItsSharesAndKeepsALargeOnesFloat() {
    market.add("X", 4000).in("SE").free("0.5");
    market.event("2021-08-10", "X", sale("0.6"));
    market.event("2021-08-25", "X", new EventTerms.Offering(100e6, new BigDecimal("0.62")));
    Terms terms = market.until(AUGUST).terms(ROOT, "X");

    assertThat(terms.shares()).isEqualTo(4100e6);
    assertThat(terms.fif()).hasToString("0.6");
  }

  @Test
  void twoSmallSalesAreNotOneLargeSale() {
    market.add("X", 4000).in("SE").free("0.5");
    market.event("2021-06-07", "X", sale("0.53"));
    market.event("2021-06-14", "X", sale("0.56"));

    assertThat(fif("2021-06-30")).isEqualTo("0.5");
  }

  static Stream<Arguments> events() {
    return Stream.of(MethodologyId.MSCI_STANDARD, MethodologyId.MSCI_GIMI)
        .flatMap(
            methodology ->
                Stream.of(
                    Arguments.of(methodology, "X", new EventTerms.Offering(8000e6, null), "0.49"),
                    Arguments.of(
                        methodology,
                        "X",
                        new EventTerms.Rights(new ShareRatio(1, 10), 0.5),
                        "0.49"),
                    Arguments.of(
                        methodology,
                        "X",
                        new EventTerms.SpinOff(new ShareRatio(1, 100), new SecurityId("T")),
                        "0.49"),
                    Arguments.of(
                        methodology,
                        "T",
                        new EventTerms.Acquisition(X, new ShareRatio(1, 1), null, null),
                        "0.49"),
                    Arguments.of(methodology, "X", new EventTerms.Dividend(0.01), "0.25")));
  }

  /** The limit is raised after the cut-off, so the review must not take it back. */
  @ParameterizedTest
  @MethodSource("events")
  void aRaisedLimitComesInWithAnEventAndStays(
      MethodologyId methodology, String security, EventTerms event, String fif) {
    Market limited = new Market(methodology);
    limited.add("X", 40000).in("SE").free("0.8").limit("0.25");
    IntStream.range(0, 5).forEach(i -> limited.add("S" + i, 5000).in("SE").gics(Scenario.SOFTWARE));
    limited.add("T", 100).in("SE").free("0.8");
    limited.from("2021-08-05", "X").limit("0.49");
    limited.event("2021-08-10", security, event);
    History history = limited.until(AUGUST);

    assertThat(history.fif(ROOT, "X", AUGUST)).isEqualTo(fif);
    assertThat(history.changesOf(ROOT))
        .filteredOn(change -> change.startsWith("fif X"))
        .isEqualTo(fif.equals("0.25") ? List.of() : List.of("fif X 2021-08-10 event"));
  }

  @Test
  void aForcedDecreaseThatIsLiftedWithinTheQuarterIsUndoneAtTheReview() {
    market.add("X", 4000).in("SE").limit("0.49");
    market.event("2021-06-07", "X", new EventTerms.ForeignLimit(new BigDecimal("0.45")));
    market.from("2021-07-01", "X").limit("0.49");

    assertThat(List.of(fif("2021-08-30"), fif(AUGUST))).containsExactly("0.45", "0.49");
  }

  /** From 0.496 to 0.503 is within the buffer. A quarterly review still asks for its threshold. */
  @ParameterizedTest
  @CsvSource({
    "2021-04-01, CORRECTION, 2021-05-31, 0.55",
    "2021-04-01, , 2021-05-31, 0.5",
    "2021-07-01, CORRECTION, 2021-08-31, 0.5",
    "2021-07-01, CORRECTION, 2022-05-31, 0.55"
  })
  void aCorrectionPassesTheBuffer(String known, FloatChange why, String review, String fif) {
    market.add("X", 4000).in("SE").free("0.496");
    market.from(known, "X").free("0.503").because(why);

    assertThat(fif(review)).isEqualTo(fif);
  }

  @Test
  void soDoesARowThatReplacesTheOneThatTheIndexTook() {
    market.add("X", 4000).in("SE").free("0.496");
    FamilyState published = market.until("2021-04-30").review().state();
    market.add("X", 4000).free("0.503");
    History corrected = market.until("2021-04-30");

    assertThat(
            new FamilyReview(published, corrected.review().market())
                .propose(corrected.proposals.get(0).dates())
                .of(ROOT))
        .extracting(decision -> decision.terms().terms().fif().toString())
        .containsExactly("0.55");
  }

  @Test
  void aChangeAfterACorrectionIsBufferedAgain() {
    market.add("X", 4000).in("SE").free("0.496");
    market.from("2021-04-01", "X").free("0.503").because(FloatChange.CORRECTION);
    market.from("2021-07-01", "X").free("0.499");

    assertThat(fif("2022-05-31")).isEqualTo("0.55");
  }

  /** Beside 5,000,000m, a float cap of 2,000m is too small for the exception. */
  @ParameterizedTest
  @CsvSource({"SHARE_CLASSES, 0.1", ","})
  void aConversionOfClassesExcusesALowFif(FloatChange why, String fif) {
    market.add("BIG", 5_000_000).in("SE").gics(Scenario.SOFTWARE);
    market.add("X", 4000).in("SE").free("0.5");
    market.from("2021-04-07", "X").size(20000).free("0.1").because(why);

    assertThat(fif(AUGUST)).isEqualTo(fif);
  }

  /** 4,000m at 0.5 and 16,000m of a closed, unlisted class make 20,000m at 0.1. */
  @ParameterizedTest
  @CsvSource({"C, 0.1", "OTHER,"})
  void soDoesAMergerWithinOneCompany(String company, String fif) {
    market.add("BIG", 5_000_000).in("SE").gics(Scenario.SOFTWARE);
    market.add("X", 4000).in("SE").free("0.5").company("C");
    market.add("CLOSED", 16000).in("SE").free("0").company(company).tradingOn(day -> false);
    market.event(
        "2021-04-07", "CLOSED", new EventTerms.Acquisition(X, new ShareRatio(1, 1), null, null));

    assertThat(fif(MAY)).isEqualTo(fif);
  }

  @Test
  void aSecondFallForAnotherReasonIsNotExcused() {
    market.add("BIG", 5_000_000).in("SE").gics(Scenario.SOFTWARE);
    market.add("X", 4000).in("SE").free("0.5");
    market.from("2021-04-07", "X").size(20000).free("0.1").because(FloatChange.SHARE_CLASSES);
    market.from("2021-06-07", "X").free("0.2");
    market.from("2021-07-07", "X").free("0.1");

    assertThat(fif(AUGUST)).isNull();
  }
}
