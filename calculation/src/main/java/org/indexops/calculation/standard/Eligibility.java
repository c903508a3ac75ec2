package org.indexops.calculation.standard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;

/**
 * Section 2.4.1 and Appendices IV and VI. Each method says why not, if there is a reason.
 *
 * @param companyFifs for the companies that have several securities
 * @param domestic whether the index is for the Gulf's domestic investors
 */
record Eligibility(
    Limits limits,
    Map<String, Double> companyFifs,
    Predicate<Stock> lowFifAdmitted,
    boolean domestic) {
  static Map<String, Double> companyFifs(List<Stock> stocks) {
    Map<String, Double> fifs = new HashMap<>();
    stocks.stream()
        .collect(Collectors.groupingBy(stock -> stock.security().company()))
        .forEach(
            (company, classes) -> {
              if (classes.size() > 1) {
                fifs.put(
                    company,
                    classes.stream().mapToDouble(Stock::cap).sum()
                        / classes.stream().mapToDouble(stock -> stock.security().fullCap()).sum());
              }
            });
    return fifs;
  }

  static boolean covers(Candidate security) {
    return security.rules().minimumSize() > 0 && security.rules().inclusion().signum() > 0;
  }

  Optional<Reason> toEnter(Stock stock, double size) {
    return under(StandardRule.MINIMUM_SIZE, stock.cap(), size)
        .or(() -> lowFif(stock))
        .or(
            () ->
                stock.security().rules().domesticSelection()
                    ? Optional.empty()
                    : foreignRoom(stock));
  }

  Optional<Reason> toStay(Stock stock, double size) {
    return under(StandardRule.DELETION_SIZE, stock.cap(), size).or(() -> lowFif(stock));
  }

  /** A Gulf security that the domestic selection takes must also be open enough to foreigners. */
  Optional<Reason> forForeigners(Stock stock, double deletionShare) {
    if (domestic || !stock.security().rules().domesticSelection()) {
      return Optional.empty();
    }
    return under(
            StandardRule.GULF_SIZE,
            stock.security().floatCap(),
            limits.usd(Parameter.STANDARD_GULF_SIZE) * (stock.member() ? deletionShare : 1))
        .or(() -> stock.member() ? Optional.empty() : foreignRoom(stock));
  }

  private Optional<Reason> lowFif(Stock stock) {
    double fif = Math.min(stock.fif(), companyFifs.getOrDefault(stock.security().company(), 1.0));
    double least = limits.of(Parameter.MINIMUM_FIF);
    return Figures.reaches(fif, least) || lowFifAdmitted.test(stock)
        ? Optional.empty()
        : Optional.of(
            StandardRule.MINIMUM_FIF.because(
                "Its or its company's FIF, %s, is under %s, and it is too small for the exception"
                    .formatted(Figures.percent(fif), Figures.percent(least)),
                fif,
                least));
  }

  private Optional<Reason> foreignRoom(Stock stock) {
    double room = stock.security().foreignRoom();
    double least = limits.of(Parameter.STANDARD_FOREIGN_ROOM);
    return Figures.reaches(room, least)
        ? Optional.empty()
        : Optional.of(
            StandardRule.FOREIGN_ROOM.because(
                "Foreign room %s is under %s"
                    .formatted(Figures.percent(room), Figures.percent(least)),
                room,
                least));
  }

  private static Optional<Reason> under(StandardRule rule, double cap, double least) {
    return cap > 0 && Figures.reaches(cap, least)
        ? Optional.empty()
        : Optional.of(
            rule.because(
                "Float cap %s is under %s".formatted(Figures.usd(cap), Figures.usd(least)),
                cap,
                least));
  }
}
