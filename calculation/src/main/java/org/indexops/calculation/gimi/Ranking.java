package org.indexops.calculation.gimi;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.indexops.calculation.holding.MarketSizing;
import org.indexops.calculation.universe.Figures;

/** Companies from the largest full cap down, with the float cap that the first so many cover. */
final class Ranking {
  private static final int CURVE_POINTS = 120;

  private final List<Company> companies;
  private final double[] covered;

  Ranking(Collection<Company> unranked) {
    companies =
        unranked.stream()
            .filter(company -> !company.lines().isEmpty())
            .sorted(
                Comparator.comparingDouble(Company::fullCap)
                    .reversed()
                    .thenComparing(company -> company.lines().get(0).security().id()))
            .toList();
    covered = new double[companies.size() + 1];
    for (int i = 0; i < companies.size(); i++) {
      covered[i + 1] = covered[i] + companies.get(i).floatCap();
    }
  }

  List<Company> companies() {
    return companies;
  }

  /** The number of companies that first reaches a coverage. */
  int reaching(double coverage) {
    return (int)
        Math.min(
            companies.size(),
            Arrays.stream(covered)
                .filter(sum -> !Figures.reaches(sum, coverage * covered[companies.size()]))
                .count());
  }

  /** The most companies that stay within a coverage. */
  int within(double coverage) {
    return (int)
            Arrays.stream(covered)
                .filter(sum -> Figures.reaches(coverage * covered[companies.size()], sum))
                .count()
        - 1;
  }

  int countFrom(double fullCap) {
    return (int)
        companies.stream().filter(company -> Figures.reaches(company.fullCap(), fullCap)).count();
  }

  /** The full cap at a rank from 1, or of the last company if there are fewer; 0 for no company. */
  double capAt(int rank) {
    return rank == 0 || companies.isEmpty()
        ? 0
        : companies.get(Math.min(rank, companies.size()) - 1).fullCap();
  }

  double capReaching(double coverage) {
    return capAt(reaching(coverage));
  }

  int countAbove(double fullCap) {
    return (int)
        companies.stream().filter(company -> Figures.exceeds(company.fullCap(), fullCap)).count();
  }

  /** The part of the whole that a float cap is; 0 where there is no float. */
  double share(double floatCap) {
    double whole = covered[companies.size()];
    return whole == 0 ? 0 : floatCap / whole;
  }

  /** Of the largest so many companies. */
  double coverage(int count) {
    return share(covered[Math.min(count, companies.size())]);
  }

  Ranking only(Predicate<Company> kept) {
    return new Ranking(companies.stream().filter(kept).toList());
  }

  /** Every company of a small market. Of a large one a sample, closest among the largest. */
  List<MarketSizing.Point> curve(Set<Integer> ranksNeeded) {
    int count = companies.size();
    return IntStream.concat(
            IntStream.rangeClosed(1, CURVE_POINTS)
                .map(
                    i -> Math.max(i, (int) Math.round(Math.pow(count, (double) i / CURVE_POINTS)))),
            ranksNeeded.stream().mapToInt(Integer::intValue))
        .filter(rank -> rank >= 1 && rank <= count)
        .distinct()
        .sorted()
        .mapToObj(rank -> new MarketSizing.Point(capAt(rank), coverage(rank)))
        .toList();
  }
}
