package org.indexops.ops.service;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.agenda.Loads;
import org.indexops.activities.agenda.StepLog;
import org.indexops.activities.daily.ClientFolder;
import org.indexops.activities.inbox.Inbox;
import org.indexops.activities.intake.yaml.Settings;
import org.indexops.ops.engine.Engine;

/** The chores that read and write a home's folders. */
public final class HomeChores {
  private static final Duration OFTEN = Duration.ofSeconds(1);

  private HomeChores() {}

  public static List<Chore> of(Engine engine, Path home, StepLog log) {
    Settings settings = engine.configuration().settings();
    Inbox inbox =
        new Inbox(
            new Loads(engine.database(), engine.families()),
            home,
            settings.inboxQuiet(),
            engine.families().clock().wall(),
            log);
    List<Chore> chores = new ArrayList<>();
    chores.add(
        new Chore(
            "inbox",
            OFTEN,
            () -> {
              if (inbox.look()) {
                engine.wakeAll();
              }
            }));
    chores.add(
        new Chore(
            "client-files",
            OFTEN,
            new ClientFolder(engine.database(), engine.families(), home.resolve("client-files"))));
    return chores;
  }
}
