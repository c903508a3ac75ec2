package org.indexops.ops.web.access;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.Objects;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;

/** Salted PBKDF2 hashes. Each names its own cost, so the cost can be raised later. */
final class Passwords {
  private static final int ITERATIONS = 210_000;
  private static final String SCHEME = "pbkdf2-sha512";

  private Passwords() {}

  static String hash(String password) {
    return hash(password, Secrets.next(), ITERATIONS);
  }

  /** Takes as long where there is no hash, so that the time does not tell who has an account. */
  static boolean matches(String password, @Nullable String hash) {
    String[] parts =
        Objects.requireNonNullElse(hash, SCHEME + "$" + ITERATIONS + "$none$").split("\\$", -1);
    return Secrets.same(hash(password, parts[2], Integer.parseInt(parts[1])), String.valueOf(hash));
  }

  private static String hash(String password, String salt, int iterations) {
    try {
      byte[] key =
          SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
              .generateSecret(
                  new PBEKeySpec(
                      password.toCharArray(),
                      salt.getBytes(StandardCharsets.UTF_8),
                      iterations,
                      512))
              .getEncoded();
      return String.join(
          "$", SCHEME, String.valueOf(iterations), salt, HexFormat.of().formatHex(key));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
