package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.indexops.calculation.holding.Reason;

/**
 * One market's equity universe after the screens.
 *
 * @param passed every company, with those of its securities that are investable
 * @param refused each other security, with the first screen that it fails
 */
record Screened(Screens.Sizes sizes, List<Company> passed, List<Refusal> refused) {
  record Refusal(Line line, Reason reason) {}

  static Screened of(List<Company> companies, Screens screens, Screens.Sizes sizes) {
    List<Company> passed = new ArrayList<>();
    List<Refusal> refused = new ArrayList<>();
    for (Company company : companies) {
      List<Line> lines = new ArrayList<>();
      for (Line unadjusted : company.lines()) {
        Line line = screens.adjusted(company, unadjusted, sizes);
        screens
            .objection(company, line, sizes)
            .ifPresentOrElse(
                reason -> refused.add(new Refusal(line, reason)), () -> lines.add(line));
      }
      passed.add(company.with(lines));
    }
    return new Screened(sizes, passed, refused);
  }

  static List<Company> passed(Collection<Screened> markets) {
    return markets.stream().flatMap(market -> market.passed().stream()).toList();
  }
}
