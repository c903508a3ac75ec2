package org.indexops.ops.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.indexops.activities.step.StepLog;
import org.indexops.db.FolderTree;
import org.indexops.db.access.Role;
import org.indexops.ops.engine.Installation;
import org.indexops.ops.engine.Store;
import org.indexops.ops.engine.TemporalLink;
import org.indexops.ops.settings.Configuration;
import org.indexops.ops.web.console.Rehearsal;

/**
 * A throw-away live service on a clock that its users move. It delivers nothing, and ignores the
 * servers that the environment names.
 *
 * @param home a temporary folder, through which commands find the service
 */
public record DemoInstallation(Path home, Installation installation, RehearsalClock clock)
    implements AutoCloseable {
  public static final String OPERATOR = "operator";
  public static final String APPROVER = "approver";

  private static final List<Rehearsal.OfferedUser> USERS =
      List.of(
          new Rehearsal.OfferedUser(
              APPROVER, Role.APPROVER, "Start here: approve what waits, then advance the clock"),
          new Rehearsal.OfferedUser(
              OPERATOR, Role.OPERATOR, "Amend and submit proposals, or declare a market closed"),
          new Rehearsal.OfferedUser("viewer", Role.VIEWER, "See only what has been announced"));

  public static DemoInstallation open(Configuration configuration, Instant now, StepLog log)
      throws IOException {
    Installation installation =
        Installation.open(
            () -> Store.embedded(Optional.empty()), TemporalLink::inProcess, configuration, log);
    RehearsalClock clock = new RehearsalClock(installation.engine());
    clock.startAt(now);
    return new DemoInstallation(
        Files.createTempDirectory("indexops-rehearsal"), installation, clock);
  }

  public Rehearsal offers(String firstPage) {
    return offers(() -> firstPage);
  }

  public Rehearsal offers(Supplier<String> firstPage) {
    return new Rehearsal(USERS, Optional.of(clock), firstPage);
  }

  @Override
  public void close() throws IOException {
    try (installation) {
      FolderTree.delete(home);
    }
  }
}
