package org.indexops.ops.service;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.indexops.activities.step.StepLog;
import org.indexops.db.Database;
import org.indexops.db.alert.Alert;
import org.indexops.db.alert.AlertStore;

/** Logs each alert raised since the service started, whichever worker raised it. */
final class AlertLog implements Runnable {
  private static final int READ_AT_ONCE = 200;

  private final Database database;
  private final StepLog log;
  private Set<Alert> seen;

  AlertLog(Database database, StepLog log) {
    this.database = database;
    this.log = log;
    seen = Set.copyOf(latest());
  }

  @Override
  public void run() {
    List<Alert> latest = new ArrayList<>(latest());
    Collections.reverse(latest);
    latest.stream()
        .filter(alert -> !seen.contains(alert))
        .forEach(
            alert ->
                log.line(
                    alert.subject().split(" ", 2)[0],
                    alert.kind().code() + ": " + alert.message()));
    seen = Set.copyOf(latest);
  }

  private List<Alert> latest() {
    return new AlertStore(database.reader()).latest(READ_AT_ONCE);
  }
}
