package org.indexops.calculation.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.AroundClose;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.reconcile.Discrepancy.Cause;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * A, B and C each open worth 1,000 dollars: 200 shares at 10, with a FIF of a half. A rises to 11,
 * so the index closes at 3,100. C is priced in pence, at 80 to the dollar. X is no member, and
 * rises from 10 to 12.
 */
class ComparisonTest {
  private static final LocalDate WED = LocalDate.of(2027, 1, 6);
  private static final SecurityId A = new SecurityId("A");
  private static final SecurityId B = new SecurityId("B");
  private static final SecurityId C = new SecurityId("C");
  private static final SecurityId X = new SecurityId("X");
  private static final List<AroundClose.Position> OURS =
      List.of(
          member(A, 11, CurrencyCode.USD, 1),
          member(B, 10, CurrencyCode.USD, 1),
          member(C, 800, CurrencyCode.PENCE, 80));
  private static final OtherConstituent SAME_A = row(A, 200, 0.5, 11, 1);
  private static final OtherConstituent SAME_B = row(B, 200, 0.5, 10, 1);
  private static final OtherConstituent SAME_C = row(C, 200, 0.5, 800, 80);

  @Test
  void theToleranceIsOnTheLevelAndAReturnSpansTheirHolidays() {
    List<LevelComparison.Day> days =
        LevelComparison.of(
                SeriesCurrency.USD,
                Variant.PRICE,
                Map.of(
                    WED.minusDays(2),
                    100.0,
                    WED.minusDays(1),
                    100.0,
                    WED,
                    110.0,
                    WED.plusDays(1),
                    121.0),
                new TreeMap<>(
                    Map.of(
                        WED.minusDays(2),
                        100.05,
                        WED,
                        110.11,
                        WED.plusDays(1),
                        121.121,
                        WED.plusDays(2),
                        1.0)),
                new Tolerance(5))
            .days();

    assertThat(days).extracting(LevelComparison.Day::isBreak).containsExactly(false, true, true);
    assertThat(days.get(0).returnDifference()).isNull();
    assertThat(days.get(1).difference()).isCloseTo(10, within(1e-8));
    assertThat(days.get(1).returnDifference())
        .isCloseTo((110.11 / 100.05 - 1.1) * 1e4, within(1e-8));
    assertThat(days.get(2).returnDifference()).isCloseTo(0, within(1e-8));
    assertThatThrownBy(() -> Tolerance.parse("NaN")).hasMessageContaining("basis points");
  }

  @Test
  void eachCauseMovesTheLevelAsTheirOwnCalculationWould() {
    assertOnly(A, Cause.SHARES, 3210.0 / 3100, compare(row(A, 220, 0.5, 11, 1), SAME_B, SAME_C));
    assertOnly(B, Cause.FIF, 3300.0 / 3200, compare(SAME_A, row(B, 200, 0.6, 10, 1), SAME_C));
    assertOnly(B, Cause.PRICE, 3110.0 / 3000, compare(SAME_A, row(B, 200, 0.5, 10.1, 1), SAME_C));
    assertOnly(C, Cause.RATE, 2900.0 / 3000, compare(SAME_A, SAME_B, row(C, 200, 0.5, 800, 100)));
    assertOnly(A, Cause.MEMBERSHIP, 1, compare(SAME_B, SAME_C));
    assertOnly(
        X, Cause.MEMBERSHIP, 4300.0 / 4000, compare(SAME_A, SAME_B, SAME_C, row(X, 100, 1, 12, 1)));
  }

  @Test
  void severalCausesAddUpToTheWholeDifference() {
    ConstituentComparison found = compare(row(A, 400, 0.25, 12, 1), SAME_C, row(X, 100, 1, 12, 1));

    assertThat(found.onLevel()).isCloseTo(againstOurs(3400.0 / 3000), within(1e-8));
  }

  @Test
  void aSplitThatTheyMissedTakesTheWholeGapOffTheirLevel() {
    CorporateEvent split =
        new CorporateEvent("S1", B, WED, null, new EventTerms.Split(new ShareRatio(2, 1)));

    assertOnly(
        B,
        Cause.EVENT,
        2600.0 / 3000,
        compare(
            Map.of(Basis.CLOSE, OURS), List.of(split), SAME_A, row(B, 100, 0.5, 10, 1), SAME_C));
  }

  @Test
  void poundsForPenceAndAFundsShareCountsAreNoDifference() {
    OtherConstituent inPounds =
        new OtherConstituent(
            new IndexId("I"), WED, C, null, 200.0, 0.5, null, 8.0, CurrencyCode.GBP, 0.8, null);
    assertThat(compare(SAME_A, SAME_B, inPounds).discrepancies()).isEmpty();

    ConstituentComparison fund =
        compare(held(A, 3.0, 0.3548), held(B, 3.0, 0.3226), held(C, 3.0, 0.3226));
    assertThat(fund.discrepancies()).isEmpty();
    assertThat(fund.isBreak()).isFalse();
  }

  @Test
  void weightsAloneNameTheSecurityThatIsOut() {
    assertOnly(
        B,
        Cause.WEIGHT,
        4100.0 / 4000,
        compare(held(A, null, 11.0 / 41), held(B, null, 20.0 / 41), held(C, null, 10.0 / 41)));
  }

  @Test
  void sharesFromAfterALargeSplitDoNotPutOtherWeightsInDoubt() {
    ConstituentComparison found =
        compare(held(A, 100.0, 11.0 / 31), held(B, 2000.0, 10.0 / 31), held(C, 100.0, 10.0 / 31));

    assertThat(found.discrepancies()).extracting(Discrepancy::security).containsOnly(B);
  }

  @Test
  void aListAfterTheClosesChangesIsHeldAgainstOursAfterThem() {
    ConstituentComparison found =
        compare(
            Map.of(Basis.CLOSE, OURS, Basis.AFTER_CLOSE, OURS.subList(0, 2)),
            List.of(),
            SAME_A,
            SAME_B);

    assertThat(found.basis()).isEqualTo(Basis.AFTER_CLOSE);
    assertThat(found.isBreak()).isFalse();
  }

  private static void assertOnly(
      SecurityId security, Cause cause, double theirGrowth, ConstituentComparison found) {
    assertThat(found.isBreak()).isTrue();
    assertThat(found.discrepancies())
        .singleElement()
        .satisfies(
            only -> {
              assertThat(only.security()).isEqualTo(security);
              assertThat(only.cause()).isEqualTo(cause);
              assertThat(only.onLevel()).isCloseTo(againstOurs(theirGrowth), within(1e-8));
            });
  }

  private static double againstOurs(double theirGrowth) {
    return (theirGrowth / (3100.0 / 3000) - 1) * 1e4;
  }

  private static ConstituentComparison compare(OtherConstituent... theirs) {
    return compare(Map.of(Basis.CLOSE, OURS, Basis.AFTER_CLOSE, OURS), List.of(), theirs);
  }

  private static ConstituentComparison compare(
      Map<Basis, List<AroundClose.Position>> ours,
      List<CorporateEvent> events,
      OtherConstituent... theirs) {
    return ConstituentComparison.of(
        ours,
        List.of(theirs),
        new MarketDay(
            WED,
            Map.of(A, 11.0, B, 10.0, C, 10.0, X, 12.0),
            Map.of(A, 10.0, B, 10.0, C, 10.0, X, 10.0),
            new FxRates(Map.of()),
            new Events(events)),
        Tolerance.DEFAULT);
  }

  private static AroundClose.Position member(
      SecurityId id, double price, CurrencyCode currency, double perUsd) {
    BigDecimal half = new BigDecimal("0.5");
    return new AroundClose.Position(
        new Holding(id, new Terms(200, half, new Fif(half)), 1),
        price,
        currency,
        perUsd,
        List.of(),
        false);
  }

  private static OtherConstituent row(
      SecurityId id, double shares, double fif, double price, double perUsd) {
    return new OtherConstituent(
        new IndexId("I"), WED, id, null, shares, fif, null, price, null, perUsd, null);
  }

  private static OtherConstituent held(SecurityId id, @Nullable Double shares, double weight) {
    return new OtherConstituent(
        new IndexId("I"), WED, id, null, shares, null, null, null, null, null, weight);
  }
}
