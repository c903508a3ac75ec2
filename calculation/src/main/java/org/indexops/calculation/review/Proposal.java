package org.indexops.calculation.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calendars.cycle.ReviewDates;
import org.jspecify.annotations.Nullable;

/**
 * One review's decisions, for each index that takes part, in order of security.
 *
 * @param dates as they stood when it was selected
 * @param memory what the family is to remember once it is implemented
 * @param index as in {@link ReviewId}
 */
public record Proposal(
    ReviewDates dates,
    Map<IndexId, List<Decision>> decisions,
    Memory memory,
    @Nullable IndexId index) {
  /** For the family's review. */
  public Proposal(ReviewDates dates, Map<IndexId, List<Decision>> decisions, Memory memory) {
    this(dates, decisions, memory, null);
  }

  public Proposal {
    decisions = Map.copyOf(decisions);
  }

  public ReviewId id() {
    return new ReviewId(index, dates.period());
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

  /** Less its {@link Decision#isOutranked} candidates, on whom carrying it out does not depend. */
  public Proposal operative() {
    Map<IndexId, List<Decision>> kept = new HashMap<>();
    decisions.forEach(
        (id, all) -> kept.put(id, all.stream().filter(one -> !one.isOutranked()).toList()));
    return new Proposal(dates, kept, memory, index);
  }

  /** Over all indexes. */
  public long count(Decision.Verdict verdict) {
    return decisions.keySet().stream().mapToLong(index -> of(index, verdict).size()).sum();
  }

  /** One that an earlier release stored has no figures of its markets, which is no difference. */
  public boolean differsFrom(Proposal stored) {
    Memory comparable = stored.memory.sizing().isEmpty() ? memory.withSizing(List.of()) : memory;
    return !new Proposal(dates, decisions, comparable, index).equals(stored);
  }
}
