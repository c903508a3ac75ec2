package org.indexops.calculation.sp;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.calculation.universe.Candidate;

/**
 * Groups lines into companies. A shared {@code company_id} or ISIN joins two, also through a third.
 */
final class Companies {
  private Companies() {}

  static Collection<List<Candidate>> of(List<Candidate> lines) {
    Map<String, String> joined = new HashMap<>();
    for (Candidate line : lines) {
      String company = root(joined, line.company());
      String issue = root(joined, line.issue());
      if (!company.equals(issue)) {
        joined.put(issue, company);
      }
    }
    return lines.stream()
        .collect(Collectors.groupingBy(line -> root(joined, line.company())))
        .values();
  }

  private static String root(Map<String, String> joined, String key) {
    String next = joined.get(key);
    return next == null ? key : root(joined, next);
  }
}
