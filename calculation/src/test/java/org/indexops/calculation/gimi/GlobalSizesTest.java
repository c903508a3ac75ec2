package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.holding.Size.MID;
import static org.indexops.calculation.index.Segment.STANDARD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.policy.MarketStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ranks that edition 2026 remembers, with the book's own figures. */
class GlobalSizesTest {
  private final OneMarket market = new OneMarket();

  /** Of 1,000,000: ranks 8,007 to 8,009 cover 98.99%, 99.00% and 99.01%. */
  @Test
  void theMinimumSizeIsTheSizeAt99Percent() {
    companies(8007, 1000, 989_900);
    companies(1, 150, 100);
    companies(1, 125, 100);
    companies(200, 100, 9_900);
    assertThat(minimum(null)).isEqualTo("8008 150");
  }

  @ParameterizedTest
  @CsvSource({
    "8008, 8201 147",
    "8201, 8201 147",
    "8226, 8226 140",
    "8251, 8251 140",
    "8300, 8251 140"
  })
  void theMinimumSizeKeepsItsRankFrom99To9925Percent(int remembered, String expected) {
    companies(8008, 151, 989_000);
    companies(193, 147, 1_000);
    companies(200, 140, 10_000);
    assertThat(minimum(remembered)).isEqualTo(expected);
  }

  /** Rank 920 covers 85%, rank 1,000 86.2%, and each later one 0.01% more. */
  @ParameterizedTest
  @CsvSource({
    "1000, 1000 10000",
    ", 920 11200",
    "900, 920 11200",
    "1080, 1080 9000",
    "1081, 1080 9000",
    "9999, 1080 9000"
  })
  void aReferenceKeepsItsRankWithinItsBand(Integer remembered, String expected) {
    companies(920, 11200, 850_000);
    companies(80, 10000, 12_000);
    companies(1380, 9000, 138_000);
    assertThat(standard(remembered)).isEqualTo(expected);
  }

  /** Appendix X: the old rank 1,700 covers 88%, and rank 1,600 covers 87%. */
  @Test
  void aReferenceOverItsBandTakesTheLastRankWithinIt() {
    companies(1600, 5000, 870_000);
    companies(100, 4000, 10_000);
    companies(100, 3000, 120_000);
    assertThat(standard(1700)).isEqualTo("1600 5000");
  }

  /**
   * From 84% to 92%. Taking the last rank under 87% would swing between the two at every review.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aCompanyThatJumpsTheBandIsBothItsEdges(int remembered) {
    market.addAll(MID, 8400, 800, 500, 300);
    assertThat(standard(remembered)).isEqualTo("2 800");
  }

  /** The book prints 7,870 to 18,110 and 3,940 to 9,060, and rounds the halves. */
  @ParameterizedTest
  @CsvSource({
    "15748, DEVELOPED, 15748, 7874, 18110.2",
    "15748, EMERGING, 7874, 3937, 9055.1",
    "51345, EMERGING, 25672.5, 12836.25, 29523.375",
    "1187, EMERGING, 593.5, 296.75, 682.525",
    "465, FRONTIER, 465, 232.5, 534.75",
    "10000, DEVELOPED, 10000, 5000, 11500",
    "10000, EMERGING, 5000, 2500, 5750"
  })
  void theRangeLiesAroundTheMarketsReference(
      double source, MarketStatus status, double reference, double low, double high) {
    SizeRange range = SizeRange.of(source, status, market.limits);
    assertThat(new double[] {range.reference(), range.low(), range.high()})
        .containsExactly(new double[] {reference, low, high}, within(1e-6));
  }

  /** May 2026: each class of markets has companies of just the sizes that the book prints. */
  @Test
  void frontierMarketsHaveTheirOwnMinimumAndReferences() {
    List<Company> investable = new ArrayList<>();
    investable.addAll(ladder(MarketStatus.DEVELOPED, 51345, 15748, 1187));
    investable.addAll(ladder(MarketStatus.FRONTIER, 1252, 465, 32));
    investable.addAll(ladder(MarketStatus.EMERGING, 9e6, 8e6, 7e6));
    List<Company> universe = new ArrayList<>(ladder(MarketStatus.DEVELOPED, 51345, 15748, 537));
    universe.addAll(ladder(MarketStatus.FRONTIER, 1252, 465, 13));
    GlobalSizes sizes = new GlobalSizes(Map.of(), market.limits);
    assertThat(sizes.references(sizes.minimums(universe), investable))
        .isEqualTo(
            Map.of(
                Memory.Source.DEVELOPED, references(537, 51345, 15748, 1187),
                Memory.Source.FRONTIER, references(13, 1252, 465, 32)));
  }

  private static Memory.References references(
      double minimum, double large, double standard, double imi) {
    return new Memory.References(
        new Memory.Cutoff(3, minimum * 1e6), new Memory.Cutoff(1, large * 1e6),
        new Memory.Cutoff(2, standard * 1e6), new Memory.Cutoff(3, imi * 1e6));
  }

  /** Three companies that cover 71%, 86% and 100%. */
  private static List<Company> ladder(
      MarketStatus status, double large, double standard, double imi) {
    OneMarket one = new OneMarket();
    one.add("L", large).factor(7.1 / large);
    one.add("M", standard).factor(1.5 / standard);
    one.add("S", imi).factor(1.4 / imi);
    return one.ranking().companies().stream()
        .map(
            company ->
                new Company(
                    company.id(), company.market(), status, company.fullCap(), company.lines()))
        .toList();
  }

  /** So many of one size, which have a float cap between them. */
  private void companies(int count, double size, double floatCap) {
    IntStream.range(0, count)
        .forEach(i -> market.add(size + "-" + i, size).factor(floatCap / count / size));
  }

  private String minimum(Integer remembered) {
    return kept(CoverageBand.ofMinimumSize(market.limits), remembered);
  }

  private String standard(Integer remembered) {
    return kept(CoverageBand.ofReference(STANDARD, market.limits), remembered);
  }

  private String kept(CoverageBand band, Integer remembered) {
    Memory.Cutoff found =
        band.keep(market.ranking(), remembered == null ? null : new Memory.Cutoff(remembered, 1));
    return found.companies() + " " + Math.round(found.size() / 1e6);
  }
}
