package org.indexops.ops.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.indexops.ops.web.http.Json;

/**
 * {@code HOME/service.json}, which only the home's owner can read. It lasts while the service runs.
 */
public record ServiceFile(Path path) implements AutoCloseable {
  private static final String NAME = "service.json";

  public static ServiceFile write(Path home, ServiceAddress address) {
    try {
      Path draft =
          Files.createTempFile(
              Files.createDirectories(home),
              ".service",
              null,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      Files.writeString(draft, Json.write(address));
      return new ServiceFile(Files.move(draft, home.resolve(NAME), StandardCopyOption.ATOMIC_MOVE));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write %s: %s".formatted(home.resolve(NAME), e), e);
    }
  }

  /**
   * Empty unless the service that wrote the file still answers. A killed one leaves its file
   * behind.
   */
  public static Optional<ServiceAddress> running(Path home) {
    try {
      ServiceAddress address =
          Json.MAPPER.readValue(Files.readString(home.resolve(NAME)), ServiceAddress.class);
      HttpURLConnection health =
          (HttpURLConnection)
              address.url().resolve("/health").toURL().openConnection(java.net.Proxy.NO_PROXY);
      health.setConnectTimeout(5_000);
      health.setReadTimeout(40_000);
      try (InputStream body = health.getInputStream()) {
        return address.instance().equals(Json.MAPPER.readTree(body).path("instance").asText())
            ? Optional.of(address)
            : Optional.empty();
      }
    } catch (IOException notRunning) {
      return Optional.empty();
    }
  }

  /** The embedded database of the service that has a home open, if one has. */
  public static Optional<String> databaseUrl(Path home) {
    return running(home).map(ServiceAddress::databaseUrl);
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
