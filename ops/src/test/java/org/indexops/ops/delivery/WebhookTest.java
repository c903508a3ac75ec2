package org.indexops.ops.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.Delivery;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against an HTTPS server on loopback. */
@Tag("slow")
class WebhookTest {
  private static final String SECRET = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw";
  private static LoopbackCertificate certificate;

  private record Post(String path, HttpHeaders headers, String body) {}

  @TempDir Path home;
  private final List<Post> posts = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CountDownLatch quickOnes = new CountDownLatch(3);
  private volatile int status = 204;
  private volatile String retryAfter = "";
  private HttpsServer server;

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    certificate = LoopbackCertificate.in(folder);
  }

  @BeforeEach
  void start() throws IOException {
    server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(certificate.server()));
    server.setExecutor(threads);
    server.createContext("/", this::receive);
    server.start();
    Files.writeString(home.resolve("key"), SECRET);
    Files.copy(certificate.pem(), home.resolve("ca.pem"));
  }

  @AfterEach
  void stop() {
    server.stop(0);
    threads.shutdownNow();
  }

  @Test
  void theSpecificationsLibraryAndAReceiverThatKeysByTextBothAccept() throws Exception {
    try (QueueFixture queue =
        queue(
            List.of("/both, ca_file: ca.pem", "/text, ca_file: ca.pem, signature: text"),
            "review")) {
      queue.send(Channel.WEBHOOK, 0);
    }

    Post both = post("/both");
    new com.standardwebhooks.Webhook(SECRET).verify(both.body(), both.headers());
    assertThat(header(both, "signature")).startsWith(byText(both) + " v1,");
    assertThat(header(post("/text"), "signature")).isEqualTo(byText(post("/text")));
  }

  @Test
  void aCertificateThatNobodyVouchesForGetsNothing() throws IOException {
    try (QueueFixture queue = queue(List.of("/hook"), "review")) {
      queue.send(Channel.WEBHOOK, 0);

      assertThat(posts).isEmpty();
      assertThat(queue.deliveries(Channel.WEBHOOK).get(0).attempts().get(0).failure())
          .contains("certification path");
    }
  }

  @Test
  void goneIsNotTriedAgainAndEachRefusalIsAnAlert() throws IOException {
    status = 410;
    try (QueueFixture queue = queue(List.of("/hook, ca_file: ca.pem"), "first", "second")) {
      queue.send(Channel.WEBHOOK, 0, 60, 9000);

      assertThat(posts).hasSize(2);
      assertThat(queue.deliveries(Channel.WEBHOOK))
          .map(Delivery::state)
          .containsOnly(Delivery.State.ABANDONED);
      assertThat(queue.alerts())
          .hasSize(2)
          .anyMatch(text -> text.contains("refused \"second\"") && text.contains("410"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"600 | 600", "Fri, 15 Jan 2027 12:10:00 GMT | 600", "999999999 | 86400"})
  void retryAfterHoldsBackAllOfAReceiversMessages(String header, int seconds) throws IOException {
    status = 429;
    retryAfter = header;
    try (QueueFixture queue = queue(List.of("/hook, ca_file: ca.pem"), "first", "second")) {
      queue.send(Channel.WEBHOOK, 0, seconds - 1);
      assertThat(posts).hasSize(1);

      status = 200;
      queue.send(Channel.WEBHOOK, seconds);
      assertThat(posts).hasSize(3);
    }
  }

  @Test
  void retriesAreSpreadOverTheLastQuarterOfTheirWait() {
    assertThat(Stream.generate(() -> RetryPolicy.backOff(3).toMillis()).limit(50).distinct())
        .hasSizeGreaterThan(10)
        .allMatch(millis -> millis > 45_000 && millis <= 60_000);
    assertThat(RetryPolicy.backOff(999))
        .isBetween(Duration.ofSeconds(1350), Duration.ofMinutes(30));
  }

  /** The slow one answers only once the other has had all three. */
  @Test
  void aSlowReceiverDelaysNoOther() throws IOException {
    try (QueueFixture queue =
        queue(List.of("/slow, ca_file: ca.pem", "/quick, ca_file: ca.pem"), "a", "b", "c")) {
      queue.send(Channel.WEBHOOK, 0);

      assertThat(queue.deliveries(Channel.WEBHOOK))
          .hasSize(6)
          .map(Delivery::state)
          .containsOnly(Delivery.State.DELIVERED);
    }
  }

  private QueueFixture queue(List<String> receivers, String... notices) throws IOException {
    return new QueueFixture(
        home,
        receivers.stream()
            .map(
                rest ->
                    "  - {audience: clients, secret_file: key, webhook: https://localhost:%s%s}\n"
                        .formatted(server.getAddress().getPort(), rest))
            .collect(Collectors.joining("", "delivery:\n  recipients:\n", "")),
        notices);
  }

  private Post post(String path) {
    return posts.stream().filter(post -> post.path().equals(path)).findFirst().orElseThrow();
  }

  private static String header(Post post, String name) {
    return post.headers().firstValue("webhook-" + name).orElseThrow();
  }

  private static String byText(Post post) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(SECRET.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
      String content = String.join(".", header(post, "id"), header(post, "timestamp"), post.body());
      return "v1,"
          + Base64.getEncoder()
              .encodeToString(mac.doFinal(content.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  private void receive(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    posts.add(
        new Post(
            path,
            HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
            new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
    try {
      if (path.equals("/slow")) {
        quickOnes.await();
      } else {
        quickOnes.countDown();
      }
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
    if (!retryAfter.isEmpty()) {
      exchange.getResponseHeaders().add("Retry-After", retryAfter);
    }
    exchange.sendResponseHeaders(status, -1);
    exchange.close();
  }
}
