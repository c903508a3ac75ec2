package org.indexops.activities.load;

import java.time.Instant;
import java.util.Optional;
import org.indexops.activities.alert.Alerts;
import org.indexops.db.StoreLock;
import org.indexops.db.alert.Alert;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.schedule.ConfigurationStore;
import org.indexops.db.schedule.ServedConfiguration;
import org.jooq.DSLContext;

/**
 * Settings, calendars and templates are files of the home, so a change to them is recorded and
 * raises an alert.
 */
public final class ConfigurationChanges {
  private ConfigurationChanges() {}

  /** As a service starts. */
  public static void record(DSLContext sql, ServedConfiguration served, Instant now) {
    ConfigurationStore store = new ConfigurationStore(sql);
    // Services that start together must record a change once.
    StoreLock.AUDIT_TRAIL.acquire(sql);
    Optional<ServedConfiguration> last = store.latest();
    if (last.equals(Optional.of(served))) {
      return;
    }
    String subject = "configuration/" + store.add(served);
    if (last.isPresent() || !served.files().isEmpty()) {
      new AuditTrail(sql)
          .append(new AuditEntry(AuditEntry.SYSTEM, "configuration", subject, null, served));
    }
    last.map(served::changedSince)
        .filter(changed -> !changed.isEmpty())
        .ifPresent(
            changed ->
                Alerts.raise(
                    sql,
                    new Alert(
                        null,
                        Alert.Kind.DATA,
                        subject,
                        "These files have changed since the service last started, and are in force: %s."
                            .formatted(String.join(", ", changed)),
                        now)));
  }
}
