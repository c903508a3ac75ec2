package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.AssetMonth;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.ValuationPeriod;
import org.indexops.calculation.privateassets.disclosure.Breakdown;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.privateassets.revision.Edition;
import org.indexops.calculation.privateassets.revision.QuarterResult;

class PrivatePropertiesTest {

  @Property(tries = 50)
  void totalReturnIsGrowthPlusIncome(@ForAll long seed) {
    List<SeriesMonth> published =
        RandomProviders.of(seed, 60, 8, 2).publish(2).months().stream()
            .filter(SeriesMonth::isPublished)
            .toList();

    assertThat(published)
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(row.returns().total())
                    .isCloseTo(
                        row.returns().capitalGrowth() + row.returns().income(), within(1e-9)));
  }

  @Property(tries = 100)
  void equalMonthlyGainsLeadToTheReportedValueAndTheFlowsAddUp(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int quarters) {
    for (AssetHistory history :
        RandomProviders.of(seed, 20, 3, quarters).known(quarters).assets()) {
      for (ValuationPeriod period : history.periods()) {
        List<AssetMonth> months = period.months();
        Flows reported = period.row().flows();
        double invested =
            reported.invested()
                + (period.purchase() == null ? 0 : history.asset().purchase().price());
        double returned =
            reported.returned() + (period.sale() == null ? 0 : history.asset().sale().price());
        double gain = period.row().equity() - period.opening() - invested + returned;

        assertThat(months.get(months.size() - 1).closing()).isEqualTo(period.row().equity());
        assertThat(months)
            .allSatisfy(
                month -> assertThat(month.growth()).isCloseTo(gain / months.size(), within(1e-8)));
        assertThat(months.stream().mapToDouble(AssetMonth::invested).sum())
            .isCloseTo(invested, within(1e-8));
        assertThat(months.stream().mapToDouble(AssetMonth::returned).sum())
            .isCloseTo(returned, within(1e-8));
        assertThat(months.stream().mapToDouble(AssetMonth::distributions).sum())
            .isCloseTo(reported.distributions(), within(1e-8));
      }
    }
  }

  /**
   * Takes away, as a reader would, each published amount from each published total, and judges the
   * assets left over.
   */
  @Tag("slow")
  @Property(tries = 300)
  void whatSubtractionLeavesOfAnyTotalIsItselfConfidential(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 90) int assets) {
    Providers market = RandomProviders.of(seed, assets, 5, 1);
    List<PrivateSegment> shown =
        market.publish(1).market().stream()
            .filter(
                figure ->
                    figure.measure() == MarketFigure.Measure.ENTERPRISE_VALUE
                        && figure.value() != null)
            .map(MarketFigure::segment)
            .toList();
    List<AssetHistory> held =
        market.known(1).assets().stream()
            .filter(history -> history.asset().sale() == null)
            .toList();

    shown.forEach(segment -> assertConfidential(in(held, segment)));
    for (String total : List.of("Global", "Power", "Transport")) {
      for (String parts :
          List.of(
              "Sector.*|Power|Transport|Water|Communication",
              "Region.*",
              "Regulation.*",
              "Contract.*",
              "Stage.*",
              "Use.*",
              "Style.*")) {
        if (shown.contains(new PrivateSegment(total))
            && (total.equals("Global") || parts.startsWith("Sector"))) {
          List<AssetHistory> rest = new ArrayList<>(in(held, new PrivateSegment(total)));
          shown.stream()
              .filter(part -> part.name().matches(parts) && !part.name().equals(total))
              .forEach(part -> rest.removeAll(in(held, part)));
          if (!rest.isEmpty()) {
            assertConfidential(rest);
          }
        }
      }
    }
  }

  @Tag("slow")
  @Property(tries = 100)
  void noFigureOfAnyKindCoversAWithheldMonth(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 50) int assets) {
    Providers market = RandomProviders.of(seed, assets, 4, 2);
    Edition june = market.edition(1);
    QuarterResult result =
        market
            .add(
                Providers.asset("LATE", "F0", AssetSector.WATER, null, null),
                LocalDate.of(2022, 10, 3),
                900,
                950,
                970)
            .after(june, 2, false);

    for (SeriesMonth row : result.publication().months()) {
      if (row.isPublished()) {
        assertConfidential(in(market.known(2).assets(), row.segment()), row.month());
      } else {
        assertThat(result.publication().performance())
            .noneMatch(
                span ->
                    span.segment().equals(row.segment())
                        && row.month().isAfter(Providers.end(2).minusMonths(span.months())));
        assertThat(result.restatements().months())
            .noneMatch(
                restated ->
                    restated.segment().equals(row.segment())
                        && restated.month().equals(row.month())
                        && restated.revision() != null);
      }
    }
  }

  private static List<AssetHistory> in(List<AssetHistory> assets, PrivateSegment segment) {
    return assets.stream()
        .filter(history -> Breakdown.segmentsOf(history.asset()).contains(segment))
        .toList();
  }

  private static void assertConfidential(List<AssetHistory> assets) {
    assertConfidential(assets, Providers.end(1));
  }

  private static void assertConfidential(List<AssetHistory> assets, YearMonth month) {
    List<AssetHistory> present =
        assets.stream().filter(history -> history.path().at(month) != null).toList();
    Collection<Double> equity =
        present.stream()
            .collect(
                Collectors.toMap(
                    history -> history.asset().portfolio(),
                    history -> history.path().at(month).closing(),
                    Double::sum))
            .values();
    assertThat(present).hasSizeGreaterThanOrEqualTo(5);
    assertThat(equity).hasSizeGreaterThanOrEqualTo(3);
    assertThat(Collections.max(equity))
        .isLessThanOrEqualTo(0.75 * equity.stream().mapToDouble(value -> value).sum());
  }
}
