package org.indexops.db.backup;

import java.io.OutputStream;
import java.security.DigestOutputStream;
import org.indexops.db.Sha256;

/** Passes bytes on, and hashes them. */
final class HashingStream extends DigestOutputStream {
  HashingStream(OutputStream out) {
    super(out, Sha256.start());
  }

  String hex() {
    return Sha256.finish(getMessageDigest());
  }
}
