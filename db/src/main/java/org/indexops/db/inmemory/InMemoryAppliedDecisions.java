package org.indexops.db.inmemory;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.AppliedDecisions;
import org.indexops.db.NoDatabase;
import org.indexops.db.review.AppliedDecisionStore;
import org.jspecify.annotations.Nullable;

/** The workings of what was carried out, in order. */
public final class InMemoryAppliedDecisions extends AppliedDecisionStore {
  private final List<AppliedDecisions> applied;

  public InMemoryAppliedDecisions(InMemoryTables tables) {
    super(NoDatabase.SQL);
    applied = tables.create();
  }

  @Override
  public void add(List<AppliedDecisions> more, long batch) {
    applied.addAll(more);
  }

  @Override
  public Optional<AppliedDecisions> find(IndexId index, @Nullable YearMonth period) {
    return applied.stream()
        .filter(one -> one.index().equals(index) && Objects.equals(one.period(), period))
        .reduce((earlier, later) -> later);
  }
}
