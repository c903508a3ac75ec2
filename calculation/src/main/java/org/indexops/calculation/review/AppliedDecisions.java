package org.indexops.calculation.review;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/**
 * An index's decisions as a close carried them out, with the weights that really came of them.
 *
 * @param period null for its first members
 * @param weightedOn the close at whose prices the weights hold
 * @param decisions in order of security, without their terms. Of a review's, only the members'
 */
public record AppliedDecisions(
    IndexId index, @Nullable YearMonth period, LocalDate weightedOn, List<Decision> decisions) {
  public AppliedDecisions {
    decisions =
        decisions.stream()
            .map(
                made ->
                    new Decision(
                        made.security(), made.verdict(), null, made.reason(), made.workings()))
            .sorted(Comparator.comparing(Decision::security))
            .toList();
  }

  /** A proposal's decisions with these weights for the cut-off's, and with any that came later. */
  public List<Decision> over(List<Decision> proposed) {
    SortedMap<SecurityId, Decision> all = new TreeMap<>();
    for (Decision decision : proposed) {
      Workings made = decision.workings();
      all.put(decision.security(), made == null ? decision : decision.with(made.with(List.of())));
    }
    decisions.forEach(decision -> all.put(decision.security(), decision));
    return List.copyOf(all.values());
  }
}
