package org.indexops.db.inmemory;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.NoDatabase;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.notice.NoticeStore;
import org.indexops.db.review.PostponementNoticeStore;
import org.indexops.db.review.SuspensionNoticeStore;

/** The stores of notices and their audit trail, for a simulation that tells nobody anything. */
public final class NoClients {
  public static final NoticeStore NOTICES =
      new NoticeStore(NoDatabase.SQL) {
        @Override
        public String unusedName(IndexId family, String name) {
          return name;
        }
      };

  public static final AuditTrail AUDIT_TRAIL =
      new AuditTrail(NoDatabase.SQL) {
        @Override
        public void append(AuditEntry entry) {}
      };

  private NoClients() {}

  /** What they have been told decides only whether a notice goes out. */
  public static PostponementNoticeStore postponementNotices(IndexId family) {
    return new PostponementNoticeStore(NoDatabase.SQL, family) {
      @Override
      public void add(PostponementNoticeStore.Statement told) {}

      @Override
      public List<PostponementNoticeStore.Statement> latest() {
        return List.of();
      }
    };
  }

  /** In history the steps alone date a resumption. */
  public static SuspensionNoticeStore suspensionNotices(IndexId family) {
    return new SuspensionNoticeStore(NoDatabase.SQL, family) {
      @Override
      public void add(YearMonth review, SecurityId security, SuspensionNoticeStore.Told told) {}

      @Override
      public Optional<SuspensionNoticeStore.Told> latest(YearMonth review, SecurityId security) {
        return Optional.empty();
      }
    };
  }
}
