package org.indexops.ops.delivery;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.indexops.activities.output.Digest;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.Message;

/**
 * Posts JSON, signed with the headers of the Standard Webhooks specification. It follows no
 * redirect.
 */
public record Webhook(
    URI url, Secret secret, WebhookSignature signature, TrustedCertificates trusted)
    implements Destination {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);
  private static final int GONE = 410;

  /** A client has a thread, so receivers share one, and only a process that delivers has any. */
  private static final Map<TrustedCertificates, HttpClient> CLIENTS = new ConcurrentHashMap<>();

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
    trusted.context();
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
            .header(
                "webhook-signature",
                signature.header(secret.read(), id + "." + timestamp + "." + body))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    // The time-out ends with the headers, so the body is not waited for.
    HttpResponse<InputStream> response =
        client().send(request, HttpResponse.BodyHandlers.ofInputStream());
    response.body().close();
    if (response.statusCode() / 100 == 2) {
      return;
    }
    String answer = "the receiver answered " + response.statusCode();
    if (response.statusCode() == GONE) {
      throw new RefusedException(answer);
    }
    Optional<String> retryAfter = response.headers().firstValue("Retry-After");
    throw retryAfter.isPresent()
        ? new RetryAfterException(answer, retryAfter.get())
        : new IOException(answer);
  }

  private HttpClient client() throws IOException {
    HttpClient known = CLIENTS.get(trusted);
    if (known != null) {
      return known;
    }
    HttpClient.Builder client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .sslContext(trusted.context());
    return CLIENTS.computeIfAbsent(trusted, same -> client.build());
  }
}
