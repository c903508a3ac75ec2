package org.indexops.ops.architecture.bad.calculation;

import io.temporal.workflow.Workflow;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.indexops.ops.architecture.bad.workflows.ErraticWorkflow;

/** Breaks the rules on purpose. It is inspected, never run. */
public final class ImpureHelper {
  public List<Object> calculate(Path file, Connection database, ErraticWorkflow workflow)
      throws SQLException {
    database.commit();
    return List.of(
        Files.exists(file), LocalDate.now(ZoneOffset.UTC), Workflow.currentTimeMillis(), workflow);
  }
}
