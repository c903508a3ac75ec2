package org.indexops.activities.backtest;

import java.util.function.Supplier;
import org.indexops.activities.family.FamilyStores;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.NoDatabase;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.closure.DeclaredClosureStore;
import org.indexops.db.holding.WarningStore;
import org.indexops.db.inmemory.InMemoryAnnouncements;
import org.indexops.db.inmemory.InMemoryAppliedDecisions;
import org.indexops.db.inmemory.InMemoryChanges;
import org.indexops.db.inmemory.InMemoryLevels;
import org.indexops.db.inmemory.InMemoryPostponements;
import org.indexops.db.inmemory.InMemoryProposals;
import org.indexops.db.inmemory.InMemorySnapshots;
import org.indexops.db.inmemory.InMemorySteps;
import org.indexops.db.inmemory.InMemoryTables;
import org.indexops.db.inmemory.InMemoryWarnings;
import org.indexops.db.inmemory.NoClients;
import org.indexops.db.inmemory.NoOperators;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.TradingStore;
import org.indexops.db.levels.ReleaseStore;
import org.indexops.db.notice.AnnouncementStore;
import org.indexops.db.notice.NoticeStore;
import org.indexops.db.review.AmendmentStore;
import org.indexops.db.review.AppliedDecisionStore;
import org.indexops.db.review.PostponementNoticeStore;
import org.indexops.db.review.PostponementStore;
import org.indexops.db.review.ProposalStore;
import org.indexops.db.review.SuspensionNoticeStore;
import org.indexops.db.schedule.StepStore;
import org.indexops.db.schedule.StopStore;

/** The stores that a backfill's steps use. Nothing that is written to them reaches a database. */
public final class InMemoryStores extends FamilyStores {
  private final InMemoryTables tables = new InMemoryTables();
  private final InMemorySnapshots snapshots = new InMemorySnapshots(tables);
  private final InMemoryLevels levels = new InMemoryLevels(tables);
  private final InMemoryChanges changes = new InMemoryChanges(tables);
  private final WarningStore warnings = new InMemoryWarnings(tables);
  private final ProposalStore proposals = new InMemoryProposals(tables);
  private final AppliedDecisionStore applied = new InMemoryAppliedDecisions(tables);
  private final StepStore steps = new InMemorySteps();
  private final PostponementStore postponements = new InMemoryPostponements(tables, steps);
  private final AnnouncementStore announcements;
  private final BacktestInputs inputs;

  InMemoryStores(IndexId family, BacktestInputs inputs) {
    super(NoDatabase.SQL, family);
    this.inputs = inputs;
    announcements = new InMemoryAnnouncements(tables, family);
  }

  <T> T transaction(Supplier<T> work) {
    return tables.transaction(work);
  }

  @Override
  public InMemorySnapshots snapshots() {
    return snapshots;
  }

  @Override
  public InMemoryLevels levels() {
    return levels;
  }

  @Override
  public InMemoryChanges changes() {
    return changes;
  }

  @Override
  public WarningStore warnings() {
    return warnings;
  }

  @Override
  public ProposalStore proposals() {
    return proposals;
  }

  @Override
  public AppliedDecisionStore appliedDecisions() {
    return applied;
  }

  @Override
  public StepStore steps() {
    return steps;
  }

  @Override
  public PostponementStore postponements() {
    return postponements;
  }

  @Override
  public AnnouncementStore announcements() {
    return announcements;
  }

  @Override
  public PriceStore prices() {
    return inputs.prices();
  }

  @Override
  public TradingStore trading() {
    return inputs.trading();
  }

  @Override
  public AmendmentStore amendments() {
    return NoOperators.AMENDMENTS;
  }

  @Override
  public DeclaredClosureStore declaredClosures() {
    return NoOperators.CLOSURES;
  }

  @Override
  public ReleaseStore releases() {
    return NoOperators.RELEASES;
  }

  @Override
  public StopStore stops() {
    return NoOperators.STOPS;
  }

  @Override
  public NoticeStore notices() {
    return NoClients.NOTICES;
  }

  @Override
  public AuditTrail auditTrail() {
    return NoClients.AUDIT_TRAIL;
  }

  @Override
  public PostponementNoticeStore postponementNotices() {
    return NoClients.postponementNotices(id());
  }

  @Override
  public SuspensionNoticeStore suspensionNotices() {
    return NoClients.suspensionNotices(id());
  }
}
