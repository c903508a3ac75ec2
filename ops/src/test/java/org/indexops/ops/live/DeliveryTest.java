package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.alert.Alert;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.Delivery;
import org.indexops.db.delivery.DeliveryQueue;
import org.indexops.db.delivery.DeliveryRecords;
import org.indexops.db.query.DeliveryQueries;
import org.indexops.db.query.PublishedQueries;
import org.indexops.db.query.RowSource;
import org.indexops.db.schedule.LiveStore;
import org.indexops.intake.BadInputException;
import org.indexops.ops.Output;
import org.indexops.ops.delivery.DeliverySettings;
import org.indexops.ops.delivery.MessageSender;
import org.indexops.ops.settings.Configuration;
import org.indexops.ops.settings.Settings;
import org.indexops.reports.audit.AuditArchive;
import org.indexops.templates.IndexLabel;
import org.indexops.templates.ReminderNotice;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The second GICS announcement of January 2027 is due on the 14th, at 22:00 UTC. */
@Tag("slow")
class DeliveryTest {
  private static final IndexId WORLD = new IndexId("WORLD");
  private static final String NOTICE = "gics-2027-01-second";
  private static final Instant LATER = Instant.parse("2027-01-15T12:00:00Z");

  private record Post(String id, String timestamp, String signature, String body) {}

  @TempDir Path home;
  private final List<Post> posts = new CopyOnWriteArrayList<>();
  private final AtomicInteger status = new AtomicInteger(204);
  private final GreenMail mail =
      new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
  private HttpServer http;
  private DeliverySettings settings;

  @BeforeEach
  void startServers() throws IOException {
    mail.start();
    mail.setUser("desk@example.com", "desk", "first");
    http = HttpServer.create(new InetSocketAddress(InetAddress.getByName("localhost"), 0), 0);
    http.createContext("/hook", this::receive);
    http.start();
    Files.writeString(home.resolve("password"), "first\n");
    Files.writeString(home.resolve("key"), "shared key\n");
    settings =
        read(
            """
    delivery:
      smtp: {host: 127.0.0.1, port: %s, security: none, from: desk@example.com, user: desk, password_file: password}
      recipients:
        - {audience: clients, mail: [fund@example.com], webhook: "http://localhost:%s/hook", secret_file: key}
        - {audience: alerts, mail: ops@example.com}
        - {audience: provider, portfolio: P1, mail: one@example.com}
        - {audience: provider, portfolio: P2, mail: two@example.com}
    """
                .formatted(mail.getSmtp().getPort(), http.getAddress().getPort()));
  }

  @AfterEach
  void stopServers() {
    mail.stop();
    http.stop(0);
  }

  @Test
  void severalWorkersDeliverANoticeOnceAndNeverEarly() throws Exception {
    try (LiveFixture fixture = liveFrom("2027-01-14T21:00:00Z").until("2027-01-14T22:15:00Z")) {
      deliver(fixture, Instant.parse("2027-01-14T21:59:59Z"));
      assertThat(posts).isEmpty();
      assertThat(subjects("fund")).isEmpty();
      assertThat(home.resolve("outbox/clients")).doesNotExist();

      IntStream.range(0, 3)
          .mapToObj(worker -> CompletableFuture.runAsync(() -> deliver(fixture, LATER)))
          .toList()
          .forEach(CompletableFuture::join);
      assertThat(subjects("fund"))
          .containsExactly(
              "Index Operations: WORLD, January 2027 GICS changes, second announcement");
      assertThat(subjects("ops")).isNotEmpty().allMatch(subject -> subject.startsWith("Alert: "));
      assertThat(posts).hasSize(1);
      Post post = posts.get(0);
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec("shared key".getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
      assertThat(post.signature())
          .isEqualTo(
              "v1,"
                  + Base64.getEncoder()
                      .encodeToString(
                          mac.doFinal(
                              String.join(".", post.id(), post.timestamp(), post.body())
                                  .getBytes(StandardCharsets.UTF_8))));
      assertThat(mails("fund").get(0).getMessageID()).contains(post.id());
      assertThat(new Output(home.resolve("outbox/clients")).results())
          .hasSize(2)
          .containsValue(
              Output.masked(new JsonMapper().readTree(post.body()).get("text").asText()));
      Path zip = home.resolve("archive.zip");
      new AuditArchive("WORLD", LocalDate.of(2027, 1, 14), LocalDate.of(2027, 1, 14), null)
          .write(fixture.engine().database(), fixture.engine().families(), zip, "auditor");
      try (FileSystem files = FileSystems.newFileSystem(zip)) {
        assertThat(
                new Output(files.getPath("/"))
                    .lines("deliveries.csv", "notice", "channel", "address", "state"))
            .contains(NOTICE + " mail fund@example.com delivered")
            .hasSize(3);
      }
    }
  }

  @Test
  void receiversThatFailAreTriedAgainUntilTheyRecover() throws IOException {
    status.set(503);
    Files.writeString(home.resolve("password"), "wrong");
    try (LiveFixture fixture = liveFrom("2027-01-14T21:00:00Z").until("2027-01-14T22:15:00Z")) {
      // Attempts are due after 15, 30 and 60 seconds.
      IntStream.of(0, 14, 15, 44, 45, 104, 105)
          .forEach(second -> deliver(fixture, LATER.plusSeconds(second)));
      assertThat(posts).hasSize(4);
      assertThat(subjects("fund")).isEmpty();
      assertThat(fixture.export().lines("alerts.csv", "message"))
          .anyMatch(line -> line.contains("keeps failing") && line.contains("503"));

      DeliveryQueries queries = new DeliveryQueries(fixture.engine().database().reader());
      assertThat(queries.backlog(LATER))
          .contains(
              new DeliveryQueries.Backlog(Channel.WEBHOOK, 1, 1),
              new DeliveryQueries.Backlog(Channel.FOLDER, 0, 0));
      Optional<Long> notice = new PublishedQueries(queries.sql()).noticeId(WORLD, NOTICE);
      RowSource.Query webhooks = new RowSource.Query("webhook", null, false);
      assertThat(queries.deliveries(notice).slice(webhooks, 0, 9).rows())
          .singleElement()
          .matches(line -> line.attempts() == 4 && String.valueOf(line.failure()).contains("503"));
      status.set(200);
      Files.writeString(home.resolve("password"), "first");
      IntStream.of(225, 9000).forEach(second -> deliver(fixture, LATER.plusSeconds(second)));
      assertThat(queries.attempts(notice).slice(webhooks, 0, 9).rows())
          .map(DeliveryQueries.AttemptLine::state)
          .containsExactly("delivered", "failed", "failed", "failed", "failed");
      assertThat(posts).map(Post::id).hasSize(5).containsOnly(posts.get(0).id());
      assertThat(subjects("fund")).hasSize(1);
      assertThat(records(fixture))
          .map(
              delivery ->
                  "%s %s %s"
                      .formatted(
                          delivery.channel(),
                          delivery.state(),
                          delivery.attempts().stream()
                              .map(attempt -> attempt.failure() == null)
                              .toList()))
          .containsExactlyInAnyOrder(
              "FOLDER DELIVERED [true]",
              "MAIL DELIVERED [false, false, false, false, true]",
              "WEBHOOK DELIVERED [false, false, false, false, true]");
    }
  }

  @Test
  void anAttemptCutShortIsOnRecordAndARemovedRecipientGetsNothing() {
    try (LiveFixture fixture = liveFrom("2027-01-14T21:00:00Z").until("2027-01-14T22:15:00Z")) {
      sender(fixture, LATER, Channel.FOLDER).run();
      Optional<DeliveryQueue.Claim> lost =
          fixture
              .engine()
              .database()
              .transaction(
                  sql ->
                      new DeliveryQueue(sql)
                          .claim(Channel.WEBHOOK, Set.of(), LATER, Duration.ofMinutes(5)));
      assertThat(lost).isPresent();
      sender(fixture, LATER.plusSeconds(299), Channel.WEBHOOK).run();
      assertThat(posts).isEmpty();
      sender(fixture, LATER.plusSeconds(300), Channel.WEBHOOK).run();
      settings = DeliverySettings.DEFAULTS;
      sender(fixture, LATER, Channel.MAIL).run();

      assertThat(records(fixture))
          .map(
              delivery ->
                  "%s %s %s"
                      .formatted(
                          delivery.channel(),
                          delivery.state(),
                          delivery.attempts().stream()
                              .map(attempt -> attempt.finished() != null)
                              .toList()))
          .contains("WEBHOOK DELIVERED [false, true]", "MAIL ABANDONED [true]");
      assertThat(mail.getReceivedMessages()).isEmpty();
    }
  }

  @Test
  void historyAndRehearsalsDeliverNothing() {
    try (LiveFixture fixture = liveFrom("2027-01-14T22:30:00Z")) {
      deliver(fixture, LATER);
      assertThat(fixture.export().results())
          .containsKey("notices/2027-01-14-WORLD-" + NOTICE + ".txt");
      assertThat(records(fixture)).isEmpty();

      onBooks(
          fixture,
          context -> context.alert(Alert.Kind.DATA, "before", "Queued before the rehearsal."));
      fixture.engine().database().write(sql -> new LiveStore(sql).setClockOffset(Duration.ZERO));
      deliver(fixture, LATER);
      assertThat(mail.getReceivedMessages()).isEmpty();
      assertThat(home.resolve("outbox")).doesNotExist();
    }
  }

  @Test
  void privateNoticesMissTheClientsAndTextStaysText() throws MessagingException {
    try (LiveFixture fixture = liveFrom("2027-01-06T08:00:00Z")) {
      LocalDate day = LocalDate.of(2027, 1, 6);
      onBooks(
          fixture,
          context -> {
            new Announcer(fixture.engine().configuration().notices())
                .issue(
                    context,
                    "reminder",
                    day,
                    new ReminderNotice(
                        new IndexLabel("PRIV", "Private"),
                        YearMonth.of(2026, 12),
                        "2026-Q4",
                        day,
                        day,
                        "P1",
                        List.of("A1")));
            context.alert(Alert.Kind.DATA, "Kōbe\r\nBcc: fund@example.com", "First.");
            context.alert(Alert.Kind.DATA, "=?UTF-8?Q?other?=", "Second.");
          });
      deliver(fixture, LATER);

      assertThat(subjects("one")).hasSize(1);
      assertThat(subjects("ops"))
          .containsExactlyInAnyOrder(
              "Alert: data Kōbe Bcc: fund@example.com", "Alert: data =?UTF-8?Q?other?=");
      assertThat(mail.getReceivedMessages()).hasSize(3);
      assertThat(mails("ops").get(0).getHeader("Bcc")).isNull();
      assertThat(posts).isEmpty();
      assertThat(new Output(home.resolve("outbox")).results().keySet())
          .allMatch(name -> name.startsWith("alerts/") || name.startsWith("provider/P1/"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "audience: clients, mail: a@example.com | expected an smtp block",
        "audience: everyone | expected one of clients",
        "audience: provider, webhook: 'https://localhost/', secret_file: key | expected a portfolio",
        "audience: alerts, webhook: 'https://localhost/' | secret_env or secret_file",
        "audience: alerts, webhook: 'http://example.com/', secret_file: key | expected an https address",
        "audience: alerts, webhook: 'https://localhost/', secret_file: lost | expected a secret in the file"
      })
  void mistakenSettingsAreRefused(String recipient, String saying) {
    assertThatThrownBy(() -> read("delivery: {recipients: [{%s}]}\n".formatted(recipient)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(saying);
  }

  private DeliverySettings read(String yaml) throws IOException {
    Files.writeString(home.resolve(Settings.NAME), yaml);
    DeliverySettings read = Configuration.read(home).settings().delivery();
    read.check();
    return read;
  }

  private LiveFixture liveFrom(String now) {
    return new LiveFixture(home, now, Market.files("2027-01-05", "2027-01-15"));
  }

  private static void onBooks(LiveFixture fixture, Consumer<FamilyContext> work) {
    fixture
        .engine()
        .database()
        .write(sql -> work.accept(fixture.engine().families().open(sql, WORLD)));
  }

  private MessageSender sender(LiveFixture fixture, Instant now, Channel channel) {
    return new MessageSender(
        fixture.engine().database(), Clock.fixed(now, ZoneOffset.UTC), settings, home, channel);
  }

  private void deliver(LiveFixture fixture, Instant now) {
    Stream.of(Channel.values()).forEach(channel -> sender(fixture, now, channel).run());
  }

  private static List<Delivery> records(LiveFixture fixture) {
    return new DeliveryRecords(fixture.engine().database().reader()).ofNotice(WORLD, NOTICE);
  }

  private List<MimeMessage> mails(String user) {
    return List.of(mail.getReceivedMessagesForDomain(user + "@"));
  }

  private List<String> subjects(String user) {
    List<String> subjects = new ArrayList<>();
    try {
      for (MimeMessage message : mails(user)) {
        subjects.add(message.getSubject());
      }
    } catch (MessagingException e) {
      throw new AssertionError(e);
    }
    return subjects;
  }

  private void receive(HttpExchange exchange) throws IOException {
    UnaryOperator<String> header =
        name -> String.valueOf(exchange.getRequestHeaders().getFirst("webhook-" + name));
    posts.add(
        new Post(
            header.apply("id"),
            header.apply("timestamp"),
            header.apply("signature"),
            new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
    exchange.sendResponseHeaders(status.get(), -1);
    exchange.close();
  }
}
