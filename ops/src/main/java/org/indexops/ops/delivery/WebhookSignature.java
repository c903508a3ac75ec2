package org.indexops.ops.delivery;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.indexops.calendars.cycle.Coded;

/** How a webhook's secret signs its body. */
public enum WebhookSignature implements Coded {
  /**
   * As {@link #TEXT}, followed for a {@code whsec_} secret by a second signature, whose key is
   * decoded as the Standard Webhooks specification says. Its receivers accept any in the list.
   */
  STANDARD,
  /** One signature, whose key is the secret's text. */
  TEXT;

  private static final String ALGORITHM = "HmacSHA256";
  private static final Pattern ENCODED =
      Pattern.compile(
          "whsec_(?=.)((?:[A-Za-z0-9+/]{4})*+(?:[A-Za-z0-9+/]{3}=?|[A-Za-z0-9+/]{2}(?:==)?)?)");

  /** The value of {@code webhook-signature}. */
  String header(String secret, String content) {
    String byText = sign(secret.getBytes(StandardCharsets.UTF_8), content);
    Matcher encoded = ENCODED.matcher(secret);
    return this == STANDARD && encoded.matches()
        ? byText + " " + sign(Base64.getDecoder().decode(encoded.group(1)), content)
        : byText;
  }

  private static String sign(byte[] key, String content) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(key, ALGORITHM));
      return "v1,"
          + Base64.getEncoder()
              .encodeToString(mac.doFinal(content.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
