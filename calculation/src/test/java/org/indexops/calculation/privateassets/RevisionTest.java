package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.privateassets.Providers.asset;
import static org.indexops.calculation.privateassets.Providers.month;
import static org.indexops.calculation.privateassets.asset.AssetSector.AIRPORTS;
import static org.indexops.calculation.privateassets.asset.AssetSector.WATER;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.indexops.calculation.freeze.EvidencePack;
import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.revision.Cause;
import org.indexops.calculation.privateassets.revision.Edition;
import org.indexops.calculation.privateassets.revision.Participation;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.privateassets.revision.RestatedMonth;
import org.indexops.calculation.privateassets.revision.RestatementReport;
import org.indexops.calculation.privateassets.revision.SeriesChange;
import org.indexops.calculation.privateassets.revision.Submission;
import org.indexops.calculation.security.CurrencyCode;
import org.junit.jupiter.api.Test;

class RevisionTest {
  private static final LocalDate OCT_14 = LocalDate.of(2022, 10, 14);

  private final Providers market = new Providers().add(AIRPORTS, "ABCAB", 100, 103, 106);
  private final Edition june = market.edition(1);

  @Test
  void tracesARestatementToTheLateSubmission() {
    QuarterResult september =
        market
            .add(asset("LATE", "D", WATER, null, null), OCT_14, 500, 470, 470)
            .after(june, 2, false);

    // April was 5 on 500, and is now -5 on 1,000. Water, withheld both times, is not mentioned.
    assertThat(september.restatements().months())
        .map(row -> row.segment().name())
        .containsExactly("Global", "Global", "Global");
    RestatedMonth april = september.restatements().months().get(0);
    assertThat(april.revision().basisPoints()).isCloseTo(-150, within(1e-9));
    assertThat(april.submissions()).containsExactly(1);
    assertThat(september.restatements().submissions())
        .containsExactly(
            new Submission(
                1,
                Submission.Kind.LATE_VALUATIONS,
                new PortfolioId("D"),
                OCT_14,
                List.of(new AssetId("LATE"))));
    assertThat(september.participation()).isEqualTo(new Participation(4, 1, 1));
    assertThat(september.changes())
        .containsExactly(
            new SeriesChange(
                PrivateSegment.GLOBAL,
                YearMonth.of(2022, 9),
                SeriesChange.Kind.COMPOSITION,
                List.of(Cause.ENTRY)));
  }

  @Test
  void aMonthNowWithheldIsReportedWithoutEitherFigure() {
    QuarterResult september =
        market
            .add(asset("BIG", "D", AIRPORTS, null, null), OCT_14, 9000, 9100, 9200)
            .after(june, 2, false);

    assertThat(september.restatements().months())
        .hasSize(9)
        .allMatch(row -> row.kind() == RestatedMonth.Kind.NOW_WITHHELD && row.revision() == null);
    assertThat(september.changes())
        .contains(
            new SeriesChange(
                PrivateSegment.GLOBAL, YearMonth.of(2022, 4), SeriesChange.Kind.SUSPENDED))
        .noneMatch(change -> change.kind() == SeriesChange.Kind.COMPOSITION);
  }

  @Test
  void theRowReceivedLaterWinsOnceItIsReceived() {
    market.rows.add(
        new AssetValuation(
            new AssetId("A0"), Providers.end(1), 118, Flows.NONE, null, null, null, OCT_14));

    assertThat(market.publish(1)).isEqualTo(june.publication());
    QuarterResult september = market.after(june, 2, false);
    assertThat(month(september.publication(), "Global", "2022-04").returns().total())
        .isCloseTo(2, within(1e-9));
    assertThat(september.restatements().submissions())
        .map(Submission::kind)
        .containsExactly(Submission.Kind.CORRECTED_VALUATIONS);
  }

  @Test
  void aReclassificationIsACauseInBothSegments() {
    market.assets.set(0, asset("A0", "A", WATER, null, null));
    RestatementReport report = market.after(june, 2, false).restatements();

    assertThat(report.months())
        .filteredOn(row -> row.segment().equals(PrivateSegment.TRANSPORT))
        .hasSize(3)
        .allMatch(row -> row.submissions().equals(List.of(1)));
    assertThat(report.submissions())
        .map(Submission::kind)
        .containsExactly(Submission.Kind.ASSET_DETAILS);
  }

  @Test
  void onceFrozenLateDataMovesOnlyLaterMonths() {
    QuarterResult september =
        market
            .add(asset("LATE", "D", WATER, null, null), OCT_14, 500, 485, 500)
            .after(june, 2, true);

    assertThat(september.publication().months()).containsAll(june.publication().months());
    assertThat(september.restatements()).isEqualTo(RestatementReport.NONE);
    // July: 5 + 5 on 515 + 485, chained to the frozen level of 103.
    assertThat(month(september.publication(), "Global", "2022-07").returns().level())
        .isCloseTo(103 * 1.01, within(1e-9));
  }

  @Test
  void aSeriesIsSuspendedAndResumes() {
    Providers swing =
        new Providers()
            .add(WATER, "BCBC", 100, 100, 100, 100)
            .add(WATER, "A", 1000, 1000, 1300, 850);

    assertThat(swing.after(swing.edition(1), 2, false).changes())
        .contains(
            new SeriesChange(
                PrivateSegment.WATER, YearMonth.of(2022, 9), SeriesChange.Kind.SUSPENDED));
    assertThat(swing.after(swing.edition(2), 3, false).changes())
        .contains(
            new SeriesChange(
                PrivateSegment.WATER, YearMonth.of(2022, 10), SeriesChange.Kind.RESUMED));
  }

  @Test
  void theEvidenceMeasuresCoverageAndRestatements() {
    QuarterResult september =
        market
            .add(asset("LATE", "D", WATER, null, null), OCT_14, 500, 470, 470)
            .after(june, 2, false);
    LocalDate day = LocalDate.of(2023, 6, 30);
    EvidencePack pack =
        EvidencePack.assemble(
            day,
            List.of(september),
            List.of(
                new MarketEstimate(day, 8000, CurrencyCode.USD),
                new MarketEstimate(day.plusDays(1), 1, CurrencyCode.USD)),
            market.fx);

    assertThat(pack.coverage()).as("2 x (530 + 470) of 8,000").isEqualTo(25);
    assertThat(pack.quarters().get(0).monthsRestated()).isEqualTo(3);
    assertThat(pack.quarters().get(0).largestRestatement()).isCloseTo(150, within(1e-9));
  }
}
