package org.indexops.ops.delivery;

import java.io.IOException;
import java.util.UUID;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.Message;

/** One place to which messages go. */
public interface Destination {
  Channel channel();

  /** Names it in the records, so it holds no secret. */
  String address();

  /** Returning means that the receiver has taken the message. */
  void send(UUID id, Message message) throws IOException, InterruptedException;

  /** Fails if a secret that it needs is missing. */
  default void check() throws IOException {}
}
