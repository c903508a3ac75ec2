package org.indexops.activities.family;

import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Step;
import org.indexops.db.alert.AlertStore;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.classification.ConsultationStore;
import org.indexops.db.closure.DeclaredClosureStore;
import org.indexops.db.correction.CorrectionStore;
import org.indexops.db.correction.MeasurementStore;
import org.indexops.db.correction.RestatementStore;
import org.indexops.db.daily.ClientFileStore;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.event.EventAnnouncementStore;
import org.indexops.db.freeze.FreezeStore;
import org.indexops.db.holding.ChangeStore;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.holding.WarningStore;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.TradingStore;
import org.indexops.db.levels.LevelStore;
import org.indexops.db.levels.ReleaseStore;
import org.indexops.db.levels.RestatedLevelStore;
import org.indexops.db.notice.AnnouncementStore;
import org.indexops.db.notice.NoticeStore;
import org.indexops.db.privateassets.PublicationStore;
import org.indexops.db.privateassets.ReminderStore;
import org.indexops.db.review.AmendmentStore;
import org.indexops.db.review.AppliedDecisionStore;
import org.indexops.db.review.MoveStore;
import org.indexops.db.review.PostponementNoticeStore;
import org.indexops.db.review.PostponementStore;
import org.indexops.db.review.ProposalStore;
import org.indexops.db.review.SuspensionNoticeStore;
import org.indexops.db.schedule.LiveStore;
import org.indexops.db.schedule.StepStore;
import org.indexops.db.schedule.StopStore;
import org.jooq.DSLContext;

/**
 * Makes the stores of one family's transaction. Code that needs no inputs and no clock takes this
 * alone.
 */
public class FamilyStores {
  private final DSLContext sql;
  private final IndexId id;

  public FamilyStores(DSLContext sql, IndexId id) {
    this.sql = sql;
    this.id = id;
  }

  public DSLContext sql() {
    return sql;
  }

  public IndexId id() {
    return id;
  }

  public AlertStore alerts() {
    return new AlertStore(sql);
  }

  public AmendmentStore amendments() {
    return new AmendmentStore(sql);
  }

  public AnnouncementStore announcements() {
    return new AnnouncementStore(sql, id);
  }

  public AppliedDecisionStore appliedDecisions() {
    return new AppliedDecisionStore(sql);
  }

  public ChangeStore changes() {
    return new ChangeStore(sql);
  }

  public ClientFileStore clientFiles() {
    return new ClientFileStore(sql);
  }

  public ConsultationStore consultations() {
    return new ConsultationStore(sql);
  }

  public CorrectionStore corrections() {
    return new CorrectionStore(sql, id);
  }

  public DeclaredClosureStore declaredClosures() {
    return new DeclaredClosureStore(sql);
  }

  public DefinitionStore definitions() {
    return new DefinitionStore(sql);
  }

  public EventAnnouncementStore eventAnnouncements() {
    return new EventAnnouncementStore(sql);
  }

  public FreezeStore freezes() {
    return new FreezeStore(sql);
  }

  public LevelStore levels() {
    return new LevelStore(sql);
  }

  public LiveStore live() {
    return new LiveStore(sql);
  }

  public MeasurementStore measurements() {
    return new MeasurementStore(sql, id);
  }

  public MoveStore moves() {
    return new MoveStore(sql);
  }

  public NoticeStore notices() {
    return new NoticeStore(sql);
  }

  public PostponementNoticeStore postponementNotices() {
    return new PostponementNoticeStore(sql, id);
  }

  public PostponementStore postponements() {
    return new PostponementStore(sql);
  }

  public PriceStore prices() {
    return new PriceStore(sql);
  }

  public ProposalStore proposals() {
    return new ProposalStore(sql);
  }

  public PublicationStore publications() {
    return new PublicationStore(sql);
  }

  public ReferenceStore referenceData() {
    return new ReferenceStore(sql);
  }

  public ReleaseStore releases() {
    return new ReleaseStore(sql);
  }

  public ReminderStore reminders() {
    return new ReminderStore(sql);
  }

  public RestatedLevelStore restatedLevels() {
    return new RestatedLevelStore(sql);
  }

  public RestatementStore restatements() {
    return new RestatementStore(sql);
  }

  public SnapshotStore snapshots() {
    return new SnapshotStore(sql);
  }

  public StepStore steps() {
    return new StepStore(sql);
  }

  public StopStore stops() {
    return new StopStore(sql);
  }

  public SuspensionNoticeStore suspensionNotices() {
    return new SuspensionNoticeStore(sql, id);
  }

  public TradingStore trading() {
    return new TradingStore(sql);
  }

  public WarningStore warnings() {
    return new WarningStore(sql);
  }

  public AuditTrail auditTrail() {
    return new AuditTrail(sql);
  }

  /** The steps that the family has taken. */
  public Map<Step.Key, Step> done() {
    return steps().done(id);
  }

  public Proposal proposal(ReviewId review) {
    return proposals().read(id, review);
  }
}
