package org.indexops.db.inmemory;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.Proposal;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.db.NoDatabase;
import org.indexops.db.review.ProposalStore;

/** Each review's proposal. Nobody amends one, so it has a single version. */
public final class InMemoryProposals extends ProposalStore {
  private final List<Proposal> proposals;

  public InMemoryProposals(InMemoryTables tables) {
    super(NoDatabase.SQL);
    proposals = tables.create();
  }

  @Override
  public int add(IndexId family, Proposal proposal, long batch) {
    proposals.add(proposal);
    return 1;
  }

  @Override
  public int version(IndexId family, YearMonth period) {
    return find(period).isPresent() ? 1 : 0;
  }

  @Override
  public Proposal read(IndexId family, YearMonth period) {
    return find(period).orElseThrow();
  }

  @Override
  public List<ReviewDates> reviews(IndexId family) {
    return proposals.stream()
        .map(Proposal::dates)
        .sorted(Comparator.comparing(ReviewDates::period))
        .toList();
  }

  private Optional<Proposal> find(YearMonth period) {
    return proposals.stream()
        .filter(proposal -> proposal.dates().period().equals(period))
        .findFirst();
  }
}
