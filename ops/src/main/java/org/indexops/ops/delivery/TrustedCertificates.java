package org.indexops.ops.delivery;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/**
 * The authorities that may vouch for a receiver.
 *
 * @param file PEM certificates; without it, those that Java trusts
 */
public record TrustedCertificates(@Nullable Path file) {
  public static final TrustedCertificates JAVA = new TrustedCertificates(null);

  SSLContext context() throws IOException {
    try {
      if (file == null) {
        return SSLContext.getDefault();
      }
      KeyStore authorities = KeyStore.getInstance(KeyStore.getDefaultType());
      authorities.load(null, null);
      try (InputStream in = Files.newInputStream(file)) {
        for (Certificate authority :
            CertificateFactory.getInstance("X.509").generateCertificates(in)) {
          authorities.setCertificateEntry(String.valueOf(authorities.size()), authority);
        }
      }
      if (authorities.size() == 0) {
        throw new IOException("it has none");
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(authorities);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new IOException("expected PEM certificates in the file " + file, e);
    }
  }
}
