package org.indexops.db.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Passes bytes on, and hashes them. */
final class Sha256 extends DigestOutputStream {
  Sha256(OutputStream out) {
    super(out, digest());
  }

  static String of(InputStream bytes) throws IOException {
    try (bytes;
        Sha256 hash = new Sha256(OutputStream.nullOutputStream())) {
      bytes.transferTo(hash);
      return hash.hex();
    }
  }

  String hex() {
    return HexFormat.of().formatHex(getMessageDigest().digest());
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
