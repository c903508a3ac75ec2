package org.indexops.db;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The hash of the audit trail, backups and archives, spelt as {@code sha256sum} spells it. */
public final class Sha256 {
  private Sha256() {}

  public static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  public static String finish(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest());
  }

  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(start().digest(bytes));
  }

  /** Reads the stream to its end, and closes it. */
  public static String of(InputStream bytes) throws IOException {
    return copying(bytes, OutputStream.nullOutputStream());
  }

  /** As {@link #of}, and passes the bytes on to a stream that stays open. */
  public static String copying(InputStream from, OutputStream to) throws IOException {
    try (DigestInputStream in = new DigestInputStream(from, start())) {
      in.transferTo(to);
      return finish(in.getMessageDigest());
    }
  }
}
