package org.indexops.ops.delivery;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.indexops.db.delivery.Audience;
import org.indexops.db.delivery.Message;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.jspecify.annotations.Nullable;

/**
 * The {@code delivery} block of {@code settings.yaml}.
 *
 * @param folder gets every message; relative to the home
 */
public record DeliverySettings(Path folder, List<Recipient> recipients) {
  /** In the home folder. */
  public static final String FILE = "settings.yaml";

  public static final DeliverySettings DEFAULTS =
      new DeliverySettings(Path.of("outbox"), List.of());

  /** A destination of one audience's messages; for a provider, of one portfolio's. */
  public record Recipient(Audience audience, @Nullable String portfolio, Destination destination) {}

  List<Destination> destinations(Message message, Path home) {
    return Stream.concat(
            Stream.of(new FolderDestination(home.resolve(folder))),
            recipients.stream()
                .filter(
                    recipient ->
                        recipient.audience() == message.audience()
                            && Objects.equals(recipient.portfolio(), message.portfolio()))
                .map(Recipient::destination))
        .toList();
  }

  /**
   * Throws {@link BadInputException} for a missing secret, so that it shows before an announcement
   * is due.
   */
  public void check() {
    try {
      for (Recipient recipient : recipients) {
        recipient.destination().check();
      }
    } catch (IOException e) {
      throw new BadInputException(Fault.inFile(FILE, String.valueOf(e.getMessage())));
    }
  }
}
