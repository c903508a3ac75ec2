package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import org.indexops.calculation.security.CurrencyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** M holds 007, which is quoted in dollars, from 1 March 2021. */
class OverlayLoadTest extends LoadFixture {

  private static final String RATES = "date,currency,per_usd\n";
  private static final String FX = RATES + "2021-03-01,EUR,0.8\n2021-03-01,GBP,0.7\n";
  private static final String HEDGED =
      "- {id: H, methodology: overlay, parent: M, base_date: 2021-03-01, currency: EUR, variant: net, hedged: 100%}\n";

  @BeforeEach
  void hedge() {
    write("indexes.yaml", INDEXES + HEDGED);
    write("fx.csv", FX);
  }

  @Test
  void aForwardRateIsStoredEvenIfItEqualsTheSpotRate() {
    write("forwards.csv", RATES + "2021-03-01,EUR,0.8\n");
    load();
    write("forwards_2.csv", RATES + "2021-03-01,GBp,70\n");

    assertThat(stored(load().batch()).fx().oneMonthForward().perUsd(CurrencyCode.GBP, today))
        .isEqualTo(0.7);
  }

  @Test
  void aHedgeNeedsItsForwardRatesByItsBaseDate() {
    write("forwards.csv", RATES + "2021-03-02,EUR,0.8\n");

    assertThat(refusal())
        .singleElement()
        .asString()
        .contains(
            "indexes.yaml, line 4", "forward rate for EUR in forwards, on or before 2021-03-01");
  }

  @Test
  void aLaterMembersCurrencyIsNeededByThatMonthsEnd() {
    write("securities.csv", SECURITIES.replace("US,USD", "GB,GBp"));
    write("memberships.csv", MEMBERS + "M,007,2021-03-01,\nM,NA,2021-03-02,\n");
    write("forwards.csv", RATES + "2021-03-01,EUR,0.8\n");
    assertThat(refusal())
        .singleElement()
        .asString()
        .contains("GBP in forwards, on or before 2021-03-31");

    write("forwards_2.csv", RATES + "2021-03-31,GBP,0.7\n");
    assertThat(load().batch()).isEqualTo(1);
  }

  @Test
  void aCurrencyThatAReviewMayBringIsWarnedOfWhenItsFirstSecurityIsLoaded() {
    write("indexes.yaml", INDEXES + HEDGED.replace("parent: M", "parent: I"));
    write("forwards.csv", RATES + "2021-03-01,EUR,0.8\n");
    assertThat(load().warnings()).noneMatch(warning -> warning.contains("forwards has no"));

    write(
        "securities_2.csv",
        "date,security_id,name,country,currency,gics,shares\n2021-04-06,NEW,New,GB,GBp,55101010,1000\n");
    assertThat(load().warnings())
        .anyMatch(warning -> warning.contains("forwards has no GBP rate on or before 2021-04-30"));
  }

  @Test
  void aHedgeWithNothingToSellNeedsNoForwardRate() {
    write("indexes.yaml", INDEXES + HEDGED.replace("EUR", "USD"));

    assertThat(load().batch()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"1.249, about the inverse of the spot rate", "12.5, far from the spot rate"})
  void aForwardRateThatIsNoOutrightRatePerDollarIsDoubted(String rate, String doubt) {
    write("forwards.csv", RATES + "2021-03-01,EUR," + rate + "\n");

    assertThat(load().warnings())
        .anyMatch(warning -> warning.contains("forwards.csv, line 2") && warning.contains(doubt));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          subset, gics: 55                                     | an index that has members, such as M
          msci-infrastructure                                  | H is an overlay, and has none
          rules                                                | H is an overlay, and has none
          overlay, currency: EUR, variant: gross, decrement: 5% | net, the only variant of H
          overlay, currency: LOCAL, variant: net, decrement: 5% | converted to or from LOCAL
          overlay, currency: LOCAL, variant: net, hedged: 50%  | a currency to hedge into
          overlay, currency: GBP, variant: net, hedged: 50%    | not hedged yet, such as M
          """)
  void refusesWhatCannotBeBuiltOnAnOverlay(String keys, String expected) {
    write(
        "indexes.yaml",
        INDEXES
            + HEDGED
            + "- {id: X, parent: H, base_date: 2021-03-01, methodology: "
            + keys
            + "}\n");

    assertThat(refusal()).singleElement().asString().contains("indexes.yaml, line 5", expected);
  }
}
