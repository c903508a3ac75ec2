package org.indexops.ops.service;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.agenda.Loads;
import org.indexops.activities.agenda.StepLog;
import org.indexops.activities.daily.ClientFolder;
import org.indexops.activities.delivery.Courier;
import org.indexops.activities.inbox.Inbox;
import org.indexops.db.delivery.Channel;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.settings.Settings;

/** The chores that take files in, and send files and messages out. */
public final class HomeChores {
  private static final Duration OFTEN = Duration.ofSeconds(1);

  private HomeChores() {}

  public static List<Chore> of(Engine engine, Path home, StepLog log) {
    Settings settings = engine.configuration().settings();
    settings.delivery().check();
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
    for (Channel channel : Channel.values()) {
      chores.add(
          new Chore(
              "delivery/" + channel.code(),
              OFTEN,
              new Courier(
                  engine.database(),
                  engine.families().clock().wall(),
                  settings.delivery(),
                  home,
                  channel)));
    }
    return chores;
  }
}
