package org.indexops.ops.web.http;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A large answer, written whole to a temporary file before any of it is sent. A slow client then
 * holds no database connection, and a failure gives an error in place of half a file.
 */
public final class SpooledBody {
  /** Writes an answer. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SpooledBody() {}

  /** The file is gone once the server has sent it, or has given up. */
  public static void send(Request request, Content content) throws IOException {
    Path file = Files.createTempFile("indexops-download", null);
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        content.writeTo(out);
      }
      request.http().result(Files.newInputStream(file));
    } finally {
      // An open file stays readable without its name.
      Files.delete(file);
    }
  }
}
