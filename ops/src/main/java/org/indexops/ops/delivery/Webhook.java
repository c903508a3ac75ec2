package org.indexops.ops.delivery;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.indexops.activities.output.Digest;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.Message;

/**
 * Posts JSON, signed with the headers of the Standard Webhooks specification. It follows no
 * redirect.
 */
public record Webhook(URI url, Secret secret) implements Destination {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);
  private static final String ALGORITHM = "HmacSHA256";

  /** Starts its thread only in a process that delivers. */
  private static final class Http {
    static final HttpClient CLIENT =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
  }

  @Override
  public Channel channel() {
    return Channel.WEBHOOK;
  }

  /** A path or a query may be a secret, so a digest stands for them. */
  @Override
  public String address() {
    return "%s#%s".formatted(url.getAuthority(), Digest.of(url.toString()).substring(0, 12));
  }

  @Override
  public void check() throws IOException {
    secret.read();
  }

  @Override
  public void send(UUID id, Message message) throws IOException, InterruptedException {
    String body =
        new JsonMapper()
            .createObjectNode()
            .put("id", id.toString())
            .put("audience", message.audience().code())
            .put("portfolio", message.portfolio())
            .put("family", message.family() == null ? null : message.family().value())
            .put("name", message.name())
            .put("issued_at", message.notBefore().toString())
            .put("subject", message.subject())
            .put("text", message.text())
            .put("html", message.html())
            .toString();
    String timestamp = String.valueOf(Instant.now().getEpochSecond());
    HttpRequest request =
        HttpRequest.newBuilder(url)
            .timeout(TIMEOUT)
            .header("Content-Type", "application/json")
            .header("webhook-id", id.toString())
            .header("webhook-timestamp", timestamp)
            .header("webhook-signature", "v1," + sign(id + "." + timestamp + "." + body))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    // The time-out ends with the headers, so the body is not waited for.
    HttpResponse<InputStream> response =
        Http.CLIENT.send(request, HttpResponse.BodyHandlers.ofInputStream());
    response.body().close();
    if (response.statusCode() / 100 != 2) {
      throw new IOException("the receiver answered " + response.statusCode());
    }
  }

  private String sign(String content) throws IOException {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret.read().getBytes(StandardCharsets.UTF_8), ALGORITHM));
      return Base64.getEncoder()
          .encodeToString(mac.doFinal(content.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
