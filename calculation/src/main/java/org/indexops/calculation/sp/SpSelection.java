package org.indexops.calculation.sp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.Liquidity;
import org.indexops.calculation.universe.Selection;

/** Index Construction: emerging stocks first, then each cluster's count, then any shortfall. */
final class SpSelection {
  private static final FifRule UNROUNDED = new FifRule(FifRule.Basis.UNROUNDED, BigDecimal.ONE);

  private record Stock(Candidate candidate, Cluster cluster, double companyFloatCap) {
    double cap() {
      return floatCap(candidate);
    }
  }

  private final Selection selection;
  private final Limits limits;
  private final Map<SecurityId, Cluster> taken = new HashMap<>();

  private SpSelection(Selection selection) {
    this.selection = selection;
    limits = selection.index().limits();
  }

  static Selection make(Selection selection) {
    new SpSelection(selection).choose();
    return selection;
  }

  private void choose() {
    List<Stock> investable = investable();
    for (Stock stock : largestFirst(investable, Stock::companyFloatCap)) {
      int room =
          Math.min(
              limits.count(Parameter.SP_EMERGING_PER_CLUSTER), limits.count(stock.cluster().count));
      if (!stock.candidate().rules().isDeveloped()
          && taken.size() < limits.count(Parameter.SP_EMERGING_COUNT)
          && count(stock.cluster()) < room) {
        take(stock, SpRule.EMERGING_FIRST, "Among the largest emerging-market stocks");
      }
    }
    List<Stock> bySize = largestFirst(investable, Stock::cap);
    for (Stock stock : bySize) {
      if (stock.candidate().rules().isDeveloped()
          && count(stock.cluster()) < limits.count(stock.cluster().count)) {
        take(
            stock,
            SpRule.CLUSTER_COUNT,
            "Among the largest developed-market stocks of its cluster");
      }
    }
    for (Stock stock : bySize) {
      if (taken.containsKey(stock.candidate().id())) {
        continue;
      }
      if (taken.size() < Cluster.stocksWanted(limits)) {
        take(stock, SpRule.SHORTFALL, "Makes up the count, as the largest stock left");
      } else {
        leaveOut(
            stock.candidate(),
            SpRule.CLUSTER_COUNT.because(
                "Larger stocks fill the places open to it" + facts(stock)));
      }
    }
    measurePlaces(bySize);
  }

  /**
   * A stock that is in must stay larger than the first one out, and one that is out must pass the
   * last one in.
   */
  private void measurePlaces(List<Stock> bySize) {
    IndexDay index = selection.index();
    for (List<Stock> rivals :
        bySize.stream()
            .collect(
                Collectors.groupingBy(
                    stock -> List.of(stock.cluster(), stock.candidate().rules().isDeveloped())))
            .values()) {
      for (Stock stock : rivals) {
        boolean in = taken.containsKey(stock.candidate().id());
        index
            .shared()
            .measure(
                index.id(),
                stock.candidate().id(),
                () ->
                    rivals.stream()
                        .filter(other -> taken.containsKey(other.candidate().id()) != in)
                        .reduce((larger, smaller) -> in ? larger : smaller)
                        .map(
                            rival ->
                                SpRule.CLUSTER_COUNT.because(
                                    "Float cap %s, against %s for %s, the %s of %s"
                                        .formatted(
                                            Figures.usd(stock.cap()),
                                            Figures.usd(rival.cap()),
                                            rival.candidate().id(),
                                            in ? "largest left out" : "smallest taken",
                                            stock.cluster().group.title()),
                                    stock.cap(),
                                    rival.cap()))
                        .stream()
                        .toList());
      }
    }
  }

  private List<Stock> investable() {
    Liquidity liquidity = new Liquidity(selection.index().market());
    SpScreens screens = new SpScreens(limits, selection.geography(), liquidity);
    List<Stock> stocks = new ArrayList<>();
    for (List<Candidate> company : Companies.of(selection.listed())) {
      List<Stock> lines = screened(mostTradedFirst(company, liquidity), screens);
      if (!lines.isEmpty()) {
        Candidate chosen = lines.get(0).candidate();
        stocks.add(lines.get(0));
        for (Stock other : lines.subList(1, lines.size())) {
          leaveOut(
              other.candidate(),
              SpRule.ONE_LINE.because(
                  "A company takes one place, with its most traded line, " + chosen.id(),
                  liquidity.averageDailyValue(other.candidate()),
                  liquidity.averageDailyValue(chosen)));
        }
      }
    }
    return stocks;
  }

  /** On a tie, a member stays. */
  private List<Candidate> mostTradedFirst(List<Candidate> company, Liquidity liquidity) {
    return company.stream()
        .sorted(
            Comparator.comparingDouble(liquidity::averageDailyValue)
                .thenComparing(line -> selection.index().book().holds(line.id()))
                .reversed()
                .thenComparing(Candidate::id))
        .toList();
  }

  /**
   * The lines that pass, in the given order. The first quotation of each class counts in the
   * company's size.
   */
  private List<Stock> screened(List<Candidate> company, SpScreens screens) {
    IndexDay index = selection.index();
    Map<String, Candidate> classes = new LinkedHashMap<>();
    company.forEach(line -> classes.putIfAbsent(line.issue(), line));
    double fullCap = classes.values().stream().mapToDouble(Candidate::fullCap).sum();
    double floatCap = classes.values().stream().mapToDouble(SpSelection::floatCap).sum();
    List<Stock> stocks = new ArrayList<>();
    for (Candidate line : company) {
      Gics gics =
          index
              .facts()
              .classification()
              .stated(line.id(), index.day())
              .orElseThrow(() -> BadDataException.noGicsCode(line.id(), index.day()));
      Optional<Cluster> cluster = Cluster.of(index.facts(), line.id(), index.day());
      if (cluster.isPresent()) {
        screens
            .objection(line, gics, fullCap)
            .ifPresentOrElse(
                reason -> leaveOut(line, reason),
                () -> {
                  stocks.add(new Stock(line, cluster.get(), floatCap));
                  index
                      .shared()
                      .measure(index.id(), line.id(), () -> screens.passed(line, fullCap));
                });
      } else if (index.book().holds(line.id())) {
        leaveOut(line, SpRule.CLUSTER.because("GICS %s is in no cluster".formatted(gics)));
      }
    }
    return stocks;
  }

  private long count(Cluster cluster) {
    return taken.values().stream().filter(cluster::equals).count();
  }

  private void take(Stock stock, SpRule rule, String why) {
    taken.put(stock.candidate().id(), stock.cluster());
    selection.take(
        stock.candidate(), stock.candidate().under(UNROUNDED), rule.because(why + facts(stock)));
  }

  private void leaveOut(Candidate candidate, Reason reason) {
    selection.leaveOut(candidate, candidate.under(UNROUNDED), reason);
  }

  private static String facts(Stock stock) {
    return " (%s, float cap %s)".formatted(stock.cluster().group.title(), Figures.usd(stock.cap()));
  }

  private static double floatCap(Candidate candidate) {
    return candidate.fullCap() * candidate.terms().freeFloat().doubleValue();
  }

  private static List<Stock> largestFirst(List<Stock> stocks, ToDoubleFunction<Stock> size) {
    return stocks.stream()
        .sorted(
            Comparator.comparingDouble(size)
                .reversed()
                .thenComparing(stock -> stock.candidate().id()))
        .toList();
  }
}
