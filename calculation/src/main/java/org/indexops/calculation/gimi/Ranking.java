package org.indexops.calculation.gimi;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.indexops.calculation.universe.Figures;

/** Companies from the largest full cap down, with the float cap that the first so many cover. */
final class Ranking {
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
}
