package org.indexops.activities.alert;

import java.time.Instant;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.alert.Alert;
import org.indexops.db.alert.AlertStore;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.delivery.Audience;
import org.indexops.db.delivery.Message;
import org.indexops.db.delivery.Outbox;
import org.indexops.db.schedule.LiveStore;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Raises an alert together with its audit entry. */
public final class Alerts {
  private record Raised(@Nullable IndexId family, String message, Instant businessTime) {}

  private Alerts() {}

  public static void raise(DSLContext sql, Alert alert) {
    if (new AlertStore(sql).add(alert)) {
      queue(sql, alert);
      new AuditTrail(sql)
          .append(
              new AuditEntry(
                  AuditEntry.SYSTEM,
                  "alert." + alert.kind().code(),
                  alert.subject(),
                  null,
                  new Raised(alert.family(), alert.message(), alert.raisedAt())));
    }
  }

  /** A backfill's alerts stay in the store. Only the service raises one that has no family. */
  private static void queue(DSLContext sql, Alert alert) {
    if (alert.family() == null || new LiveStore(sql).liveFrom(alert.family()).isPresent()) {
      String name = alert.kind().code() + " " + alert.subject();
      new Outbox(sql)
          .add(
              new Message(
                  Audience.ALERTS,
                  null,
                  alert.family(),
                  name,
                  "Alert: " + name,
                  alert.message() + "\n",
                  null,
                  alert.raisedAt()));
    }
  }
}
