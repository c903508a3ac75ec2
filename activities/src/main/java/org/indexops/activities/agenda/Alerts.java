package org.indexops.activities.agenda;

import java.time.Instant;
import org.indexops.activities.delivery.Posting;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.alert.Alert;
import org.indexops.db.alert.AlertStore;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Raises an alert together with its audit entry. */
public final class Alerts {
  private record Raised(@Nullable IndexId family, String message, Instant businessTime) {}

  private Alerts() {}

  public static void raise(DSLContext sql, Alert alert) {
    if (new AlertStore(sql).add(alert)) {
      Posting.alert(sql, alert);
      new AuditTrail(sql)
          .append(
              new AuditEntry(
                  StepRunner.SYSTEM,
                  "alert." + alert.kind().code(),
                  alert.subject(),
                  null,
                  new Raised(alert.family(), alert.message(), alert.raisedAt())));
    }
  }
}
