package org.indexops.calculation.review;

import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.ReviewDates;

/**
 * One review's decisions, for each index that takes part, in order of security.
 *
 * @param dates as they stood when it was selected
 * @param memory what the family is to remember once it is implemented
 */
public record Proposal(ReviewDates dates, Map<IndexId, List<Decision>> decisions, Memory memory) {
  public Proposal {
    decisions = Map.copyOf(decisions);
  }

  public boolean covers(IndexId index) {
    return decisions.containsKey(index);
  }

  public List<Decision> of(IndexId index) {
    return decisions.getOrDefault(index, List.of());
  }

  public List<Decision> of(IndexId index, Decision.Verdict verdict) {
    return of(index).stream().filter(decision -> decision.verdict() == verdict).toList();
  }

  /** Over all indexes. */
  public long count(Decision.Verdict verdict) {
    return decisions.keySet().stream().mapToLong(index -> of(index, verdict).size()).sum();
  }
}
