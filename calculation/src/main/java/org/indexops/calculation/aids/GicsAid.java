package org.indexops.calculation.aids;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.universe.Figures;

/** Section 2.3.2 and Appendix III: a company's sub-industry from its revenues and earnings. */
public final class GicsAid {
  private static final double PRINCIPAL = 0.6;
  private static final double MAJORITY = 0.5;
  private static final int DIVERSIFIED_SECTORS = 3;
  private static final String FINANCIALS = "40";
  private static final Gics INDUSTRIAL_CONGLOMERATES = new Gics("20105010");
  private static final Gics MULTI_SECTOR_HOLDINGS = new Gics("40201030");

  private GicsAid() {}

  public static Finding<Gics> of(List<BusinessLine> lines) {
    Map<String, Double> revenues = shares(lines, 8, BusinessLine::revenue);
    if (revenues.isEmpty()) {
      return Finding.undecided("It has no revenue");
    }
    String main = largest(revenues);
    double revenue = requireNonNull(revenues.get(main));
    double earnings = shares(lines, 8, GicsAid::profit).getOrDefault(main, 0.0);
    if (Figures.reaches(revenue, PRINCIPAL)) {
      return Finding.of(
          new Gics(main), "Brings %s of revenues".formatted(Figures.percent(revenue)));
    }
    if (Figures.exceeds(revenue, MAJORITY) && Figures.exceeds(earnings, MAJORITY)) {
      return Finding.of(
          new Gics(main),
          "Brings %s of revenues and %s of earnings"
              .formatted(Figures.percent(revenue), Figures.percent(earnings)));
    }
    Map<String, Double> sectors = shares(lines, 2, BusinessLine::revenue);
    if (sectors.size() >= DIVERSIFIED_SECTORS
        && Stream.concat(
                sectors.values().stream(), shares(lines, 2, GicsAid::profit).values().stream())
            .noneMatch(share -> Figures.exceeds(share, MAJORITY))) {
      return Finding.of(
          largest(sectors).equals(FINANCIALS) ? MULTI_SECTOR_HOLDINGS : INDUSTRIAL_CONGLOMERATES,
          "Spread over %s sectors, none with most of its revenues or earnings"
              .formatted(sectors.size()));
    }
    return Finding.undecided(
        "No sub-industry brings 60%% of revenues, or most of both revenues and earnings; the largest is %s, with %s"
            .formatted(main, Figures.percent(revenue)));
  }

  /** A loss is no share of earnings. */
  private static double profit(BusinessLine line) {
    return line.earnings() == null ? 0 : Math.max(0, line.earnings());
  }

  private static Map<String, Double> shares(
      List<BusinessLine> lines, int digits, ToDoubleFunction<BusinessLine> amount) {
    double total = lines.stream().mapToDouble(amount).sum();
    return lines.stream()
        .filter(line -> amount.applyAsDouble(line) > 0)
        .collect(
            Collectors.groupingBy(
                line -> line.gics().code().substring(0, digits),
                TreeMap::new,
                Collectors.summingDouble(line -> amount.applyAsDouble(line) / total)));
  }

  private static String largest(Map<String, Double> shares) {
    return Collections.max(shares.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
