package org.indexops.ops.service;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.step.StepLog;
import org.indexops.db.delivery.Channel;
import org.indexops.ops.delivery.ClientFolder;
import org.indexops.ops.delivery.MessageSender;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.inbox.Inbox;
import org.indexops.ops.settings.Settings;

/** The tasks that take files in, and send files and messages out. */
public final class TransferTasks {
  private static final Duration OFTEN = Duration.ofSeconds(1);

  private TransferTasks() {}

  public static List<PeriodicTask> of(Engine engine, Path home, StepLog log) {
    Settings settings = engine.configuration().settings();
    settings.delivery().check();
    Inbox inbox =
        new Inbox(
            engine.loader(), home, settings.inboxQuiet(), engine.families().clock().wall(), log);
    List<PeriodicTask> tasks = new ArrayList<>();
    tasks.add(
        new PeriodicTask(
            "inbox",
            OFTEN,
            () -> {
              if (inbox.look()) {
                engine.wakeAll();
              }
            }));
    tasks.add(
        new PeriodicTask(
            "client-files",
            OFTEN,
            new ClientFolder(engine.database(), engine.families(), home.resolve("client-files"))));
    for (Channel channel : Channel.values()) {
      tasks.add(
          new PeriodicTask(
              "delivery/" + channel.code(),
              OFTEN,
              new MessageSender(
                  engine.database(),
                  engine.families().clock().wall(),
                  settings.delivery(),
                  home,
                  channel)));
    }
    return tasks;
  }
}
