package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.activities.family.Families;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.StepTimes;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.Database;
import org.indexops.db.alert.Alert;
import org.indexops.db.alert.AlertStore;
import org.indexops.ops.engine.ServiceFile;
import org.indexops.ops.engine.Store;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.ops.service.TransferTasks;
import org.jooq.ConnectionProvider;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Requests that hang, or come in floods, leave the close, decisions and health checks alone. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("slow")
class OverloadTest {
  private static final String EXPLAIN = "/api/v1/explain/WORLD";

  private final ExecutorService clients = Executors.newCachedThreadPool();
  private Path scratch;
  private Site site;
  private Database database;
  private String ownerToken;
  private Site.Visitor owner;
  private LocalDate today = LocalDate.parse("2027-02-01");

  @BeforeAll
  void start(@TempDir Path folder) {
    scratch = folder;
    site =
        new Site(
            new LiveFixture(
                scratch, "2027-02-01T12:00:00Z", Market.files("2027-01-25", "2027-01-29")),
            WebOptions.loopback(0));
    database = site.fixture.engine().database();
    try (ServiceFile file = site.server.publishIn(scratch, new Store(database, null))) {
      ownerToken = ServiceFile.running(file.path().getParent()).orElseThrow().token();
    }
    owner = site.stranger().with("Authorization", "Bearer " + ownerToken);
  }

  @AfterAll
  void stop() {
    clients.shutdownNow();
    site.close();
  }

  @Test
  void aReaderThatWaitsForAConnectionKeepsNobodyFromTheFamilies() throws Exception {
    Families families =
        new Families(
            TradingCalendars.builtIn(),
            StepTimes.DEFAULTS,
            site.fixture.engine().families().clock());
    FutureTask<List<IndexId>> waiting = new FutureTask<>(() -> families.ids(database.reader()));
    List<Connection> held = new ArrayList<>();
    ConnectionProvider pool = database.reader().configuration().connectionProvider();
    try {
      while (held.size() < Database.READERS) {
        held.add(pool.acquire());
      }
      Thread reader = new Thread(waiting);
      reader.start();
      while (reader.isAlive() && reader.getState() != Thread.State.TIMED_WAITING) {
        Thread.sleep(5);
      }

      assertThat(families.ids(DSL.using(held.get(0)))).containsExactly(new IndexId("WORLD"));
      assertThat(waiting).isNotDone();
      assertThat(site.stranger().get("/health").statusCode()).isEqualTo(200);
    } finally {
      held.forEach(pool::release);
    }
    assertThat(waiting.get()).containsExactly(new IndexId("WORLD"));
  }

  @Test
  void downloadsThatNobodyReadsHoldNoConnection() throws Exception {
    // Twice what a socket's buffers take.
    database.write(
        sql ->
            IntStream.range(0, 80)
                .forEach(
                    i ->
                        new AlertStore(sql)
                            .add(
                                new Alert(
                                    null,
                                    Alert.Kind.DATA,
                                    "long " + i,
                                    "x".repeat(100_000),
                                    Instant.EPOCH))));
    String csv = "/api/v1/alerts?format=csv";
    List<Socket> stalled = new ArrayList<>();
    try {
      while (stalled.size() < RequestKind.DOWNLOAD.open) {
        stalled.add(startDownload(csv));
      }

      assertBusy(owner.get(csv), "downloads");
      assertThat(
              database
                  .reader()
                  .fetchValues(
                      "select pid from pg_stat_activity where datname = current_database() and state = 'idle in transaction' and query like '%listed%'"))
          .isEmpty();
      assertThat(owner.get(EXPLAIN).statusCode()).isEqualTo(200);
      assertTheRestGoesOn();
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
    HttpResponse<String> whole = owner.get(csv);
    while (whole.statusCode() == 503) {
      whole = owner.get(csv);
    }
    assertThat(whole.body().lines().filter(line -> line.contains("x".repeat(100_000)))).hasSize(80);
  }

  @Test
  void aFloodOfReadsThatHangIsTurnedAway() throws Exception {
    Site.Visitor program = site.bearing("operator");
    Site.Visitor person = site.loggedIn("operator");
    List<Future<HttpResponse<String>>> admitted = new ArrayList<>();
    database.write(
        sql -> {
          // Every request but the owner's hangs on this as its token is checked.
          sql.execute("lock table credential");
          admitted.addAll(flood(program, EXPLAIN, 24, RequestKind.CALCULATION));
          assertBusy(
              owner.get("/api/v1/indexes/WORLD/constituents?date=2027-01-27"),
              RequestKind.CALCULATION.plural);
          assertThat(owner.get("/api/v1/status").statusCode()).isEqualTo(200);

          admitted.addAll(
              flood(program, "/api/v1/indexes", RequestLimits.THREADS + 1, RequestKind.READ));
          HttpResponse<String> page = person.get("/");
          assertBusy(page, "pages and lists");
          assertThat(page.headers().firstValue("Content-Type").orElseThrow())
              .startsWith("text/html");
          assertThat(person.get("/assets/console.css").statusCode()).isEqualTo(200);
          assertTheRestGoesOn();
        });

    for (Future<HttpResponse<String>> answer : admitted) {
      assertThat(answer.get().statusCode()).isEqualTo(200);
    }
    assertThat(person.get("/").statusCode()).isEqualTo(200);
  }

  @Test
  void thePoolsOutnumberTheThreadsThatUseThem(@TempDir Path home) {
    // Beside the home's: the supervisor, the alert log, the review preparer, and the inbox's second
    // connection.
    int tasks = TransferTasks.of(site.fixture.engine(), home, (id, text) -> {}).size() + 4;

    assertThat(Stream.of(RequestKind.values()).mapToInt(kind -> kind.working).sum() + tasks)
        .isLessThan(Database.READERS);
    assertThat(
            RequestKind.LOGIN.working
                + RequestKind.CHANGE.working
                + RequestKind.LOAD.working
                + tasks)
        .isLessThan(Database.WRITERS);
  }

  /** Waits until all but the kind's limit are turned away, and returns those that are not. */
  private List<Future<HttpResponse<String>>> flood(
      Site.Visitor visitor, String path, int requests, RequestKind kind) {
    CompletionService<HttpResponse<String>> answers = new ExecutorCompletionService<>(clients);
    List<Future<HttpResponse<String>>> open = new ArrayList<>();
    while (open.size() < requests) {
      open.add(answers.submit(() -> visitor.get(path)));
    }
    try {
      for (int refused = 0; refused < requests - kind.working; refused++) {
        assertBusy(answers.take().get(), kind.plural);
      }
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
    open.removeIf(Future::isDone);
    assertThat(open).hasSize(kind.working);
    return open;
  }

  /** The health check, a decision, a load, the supervisor's round and the day's close. */
  private void assertTheRestGoesOn() {
    assertThat(site.stranger().get("/health").statusCode()).isEqualTo(200);
    HttpResponse<String> decided =
        owner.post(
            "/api/v1/decisions/closure/declare",
            Map.of(
                "country", "FR", "date", today.toString(), "outage", true, "reason", "A strike"));
    assertThat(decided.statusCode()).as(decided.body()).isEqualTo(200);
    Path prices =
        Market.write(
            scratch,
            Map.of(
                "prices.csv",
                Market.prices(today.toString(), today.toString(), Market.SECURITIES, 10)));
    assertThat(owner.post("/api/v1/loads?folder=" + prices, Map.of()).statusCode()).isEqualTo(200);
    site.fixture.engine().wakeAll();
    site.fixture.until(today.plusDays(1) + "T12:00:00Z");
    assertThat(site.fixture.operations().status().families().get(0).lastClose()).isEqualTo(today);
    today = today.plusDays(1);
  }

  private static void assertBusy(HttpResponse<String> answer, String with) {
    assertThat(answer.statusCode()).isEqualTo(503);
    assertThat(answer.headers().firstValue("Retry-After")).contains("5");
    assertThat(answer.body()).contains("busy with too many " + with);
  }

  /** Reads the status, and nothing more. */
  private Socket startDownload(String path) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(1024);
    socket.connect(
        new InetSocketAddress(site.server.address().getHost(), site.server.address().getPort()));
    socket
        .getOutputStream()
        .write(
            "GET %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n\r\n"
                .formatted(path, ownerToken)
                .getBytes(StandardCharsets.UTF_8));
    assertThat(socket.getInputStream().readNBytes(12))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("HTTP/1.1 200");
    return socket;
  }
}
