package org.indexops.db.inmemory;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.review.Proposal;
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
  public int version(IndexId family, ReviewId review) {
    return find(review).isPresent() ? 1 : 0;
  }

  @Override
  public Proposal read(IndexId family, ReviewId review) {
    return find(review).orElseThrow();
  }

  @Override
  public Proposal readOperative(IndexId family, ReviewId review) {
    return read(family, review).operative();
  }

  @Override
  public List<ScheduledReview> reviews(IndexId family) {
    return proposals.stream()
        .map(proposal -> new ScheduledReview(proposal.index(), proposal.dates()))
        .sorted(Comparator.comparing(ScheduledReview::id))
        .toList();
  }

  private Optional<Proposal> find(ReviewId review) {
    return proposals.stream().filter(proposal -> proposal.id().equals(review)).findFirst();
  }
}
