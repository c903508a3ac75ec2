package org.indexops.ops.delivery;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a secret is kept: in an environment variable, or else in a file. It is read at each use, so
 * it can be rotated.
 */
public record Secret(@Nullable String variable, @Nullable Path file) {
  /** The failure names the place, and never the secret. */
  String read() throws IOException {
    String value =
        variable != null
            ? System.getenv(variable)
            : Files.isReadable(requireNonNull(file)) ? Files.readString(file) : null;
    if (value == null || value.isBlank()) {
      throw new IOException(
          "expected a secret in "
              + (variable != null ? "the environment variable " + variable : "the file " + file));
    }
    return value.strip();
  }
}
