package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.indexops.calculation.privateassets.publication.NearMiss;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.privateassets.publication.WithheldFigure;
import org.indexops.calculation.privateassets.revision.Edition;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.privateassets.revision.ResultComparison;
import org.junit.jupiter.api.Test;

class ReleaseTest {
  private static final ConfidentialityRule RULE = new ConfidentialityRule(3, 5, 0.75);

  private static QuarterResult result(Providers providers) {
    return providers.after(null, 1, false);
  }

  @Test
  void levelsAloneAreRoundedAndAHalfGoesUp() {
    Publication full = new Providers().add(AssetSector.WATER, "ABCDE", 200, 209).publish(1);

    SeriesMonth.Returns june =
        Providers.month(full.quoted(new PublishedAs(null, null, 0)), "Global", "2022-06").returns();

    assertThat(june.level()).as("104.5").isEqualTo(105);
    assertThat(june.quarterly()).isCloseTo(4.5, within(1e-12));
    assertThat(full.quoted(PublishedAs.NONE)).isEqualTo(full);
  }

  @Test
  void monthsWithheldForOneReasonAreOneRun() {
    Publication publication =
        new Providers().add(AssetSector.WATER, "ABCD", 100, 103, 106).publish(2);

    assertThat(WithheldFigure.in(publication))
        .filteredOn(
            row -> row.segment().equals(PrivateSegment.GLOBAL) && row.figure().equals("returns"))
        .extracting(WithheldFigure::from, WithheldFigure::to, WithheldFigure::reason)
        .containsExactly(
            tuple(YearMonth.of(2022, 4), YearMonth.of(2022, 9), Withheld.TOO_FEW_ASSETS));
  }

  @Test
  void aNearMissIsASeriesThatCannotSpareAPortfolio() {
    Providers providers =
        new Providers()
            .add(AssetSector.WATER, "ABCDE", 100, 103)
            .add(AssetSector.COMMUNICATION, "ABCDEF", 100, 103);

    assertThat(NearMiss.in(providers.publish(1), providers.known(1), RULE))
        .containsExactly(new NearMiss(PrivateSegment.WATER, Withheld.TOO_FEW_ASSETS));
  }

  @Test
  void aComparisonQuotesFiguresThatBothShow() {
    QuarterResult published = result(new Providers().add(AssetSector.WATER, "ABCDE", 100, 103));

    assertThat(new ResultComparison(published, published).ofPublication()).isEmpty();
    assertThat(
            new ResultComparison(
                    published, result(new Providers().add(AssetSector.WATER, "ABCDE", 100, 106)))
                .ofPublication())
        .contains("Global 2022-04 total return: published 1.0, replicated 2.0");
  }

  @Test
  void aComparisonGivesNoFigureOnceEitherSideWithholdsMore() {
    QuarterResult withheld =
        result(
            new Providers()
                .add(AssetSector.WATER, "ABCD", 100, 121)
                .add(AssetSector.COMMUNICATION, "ABCDE", 100, 103));
    QuarterResult shown =
        result(
            new Providers()
                .add(AssetSector.WATER, "ABCDE", 100, 121)
                .add(AssetSector.COMMUNICATION, "ABCDE", 100, 103));

    assertThat(new ResultComparison(withheld, shown).ofPublication())
        .contains(
            "Water 2022-04 withholding: published too_few_assets, replicated nothing",
            "Global 2022-04 level: differs")
        .noneMatch(line -> line.matches(".*\\d\\.\\d.*"));
    assertThat(new ResultComparison(shown, withheld).ofPublication())
        .isNotEmpty()
        .noneMatch(line -> line.matches(".*\\d\\.\\d.*"));
  }

  @Test
  void aRestatementThatTheInputsDoNotGiveIsADifference() {
    Providers providers = new Providers().add(AssetSector.WATER, "ABCDE", 100, 103, 106);
    Edition first = providers.edition(1);
    QuarterResult plain = providers.after(first, 2, false);
    providers.report("A0", 1, 109, LocalDate.of(2022, 10, 1));
    QuarterResult restated = providers.after(first, 2, false);

    assertThat(new ResultComparison(restated, restated).ofRevisions()).isEmpty();
    assertThat(new ResultComparison(restated, plain).ofRevisions())
        .contains(
            "restatement of Global 2022-04: published revised by submissions [1], replicated nothing");
  }
}
