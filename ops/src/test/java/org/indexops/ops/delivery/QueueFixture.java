package org.indexops.ops.delivery;

import static org.indexops.db.jooq.Tables.ALERT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.indexops.db.Database;
import org.indexops.db.delivery.Audience;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.Delivery;
import org.indexops.db.delivery.DeliveryRecords;
import org.indexops.db.delivery.Message;
import org.indexops.db.delivery.Outbox;
import org.indexops.db.embedded.ScratchDatabases;
import org.indexops.ops.settings.Configuration;

/** A store with notices to deliver, and no workflows. */
final class QueueFixture implements AutoCloseable {
  static final Instant NOON = Instant.parse("2027-01-15T12:00:00Z");

  private final Database database = ScratchDatabases.create();
  private final Path home;
  private final DeliverySettings settings;

  QueueFixture(Path home, String yaml, String... notices) throws IOException {
    this.home = home;
    Files.writeString(home.resolve(DeliverySettings.FILE), yaml);
    settings = Configuration.read(home).settings().delivery();
    settings.check();
    for (String name : notices) {
      database.write(
          sql ->
              new Outbox(sql)
                  .add(
                      new Message(
                          Audience.CLIENTS,
                          null,
                          null,
                          name,
                          name,
                          "Text of " + name,
                          null,
                          NOON)));
    }
  }

  /** Sends what is due so many seconds after noon. */
  void send(Channel channel, int... seconds) {
    for (int second : seconds) {
      new MessageSender(
              database,
              Clock.fixed(NOON.plusSeconds(second), ZoneOffset.UTC),
              settings,
              home,
              channel)
          .run();
    }
  }

  List<Delivery> deliveries(Channel channel) {
    return new DeliveryRecords(database.reader())
        .before(Long.MAX_VALUE, Set.of(Audience.CLIENTS), 1000).stream()
            .filter(delivery -> delivery.channel() == channel)
            .toList();
  }

  List<String> alerts() {
    return database.reader().selectFrom(ALERT).fetch(row -> row.getMessage());
  }

  @Override
  public void close() {
    database.close();
  }
}
