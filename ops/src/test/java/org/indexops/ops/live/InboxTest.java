package org.indexops.ops.live;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.indexops.activities.step.StepLog;
import org.indexops.db.input.Batches;
import org.indexops.db.query.WarningQueries;
import org.indexops.ops.Output;
import org.indexops.ops.inbox.Inbox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class InboxTest {
  private static final String BAD_RATES = "date,currency,per_usd\n2027-01-06,EUR,cheap\n";

  @TempDir Path scratch;
  @TempDir Path home;
  private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
  private LiveFixture fixture;
  private Inbox inbox;

  @BeforeEach
  void waitForPrices() {
    fixture =
        new LiveFixture(scratch, "2027-01-06T12:00:00Z", Market.files("2027-01-05", "2027-01-05"));
    inbox = inbox((id, text) -> {});
  }

  @AfterEach
  void stop() {
    fixture.close();
  }

  @Test
  void eachDaysFileMayHaveTheSameName() throws IOException {
    drop("prices.csv", prices("2027-01-06", 11));
    settle(inbox);
    drop("prices.csv", prices("2027-01-07", 12));
    settle(inbox);
    assertThat(fixture.until("2027-01-08T12:00:00Z").export().lines("levels.csv", "date", "level"))
        .contains("2027-01-06 110", "2027-01-07 120");
    assertThat(names("inbox-archive")).containsExactly("prices.csv", "prices.csv");
    assertThat(names("inbox")).isEmpty();
  }

  @Test
  void aHalfWrittenFileIsNotReadAndItsCompanionsWait() throws IOException {
    String whole = prices("2027-01-06", 11);
    drop("fx.csv", "date,currency,per_usd\n2027-01-06,EUR,0.9\n");
    drop("prices_late.csv.part", whole);
    drop("prices.csv", whole.substring(0, 23));
    inbox.look();
    pass(11);
    drop("prices.csv", whole);
    inbox.look();
    assertThat(batch()).isEqualTo(1);

    settle(inbox);
    assertThat(batch()).isEqualTo(2);
    assertThat(names("inbox-archive")).containsExactly("fx.csv", "prices.csv");

    drop("prices.csv", "date,security_id,close\n2027-01-07,US1,1");
    settle(inbox);
    assertThat(names("inbox")).containsExactly("prices.csv", "prices_late.csv.part");
    pass(300);
    inbox.look();
    assertThat(names("inbox-rejected")).containsExactly("prices.csv", "prices.csv.report.txt");
    assertThat(batch()).isEqualTo(2);
  }

  @Test
  void aBadFileIsSetAsideAndAFolderGoesWholeOrNotAtAll() throws IOException {
    drop("prices.csv", prices("2027-01-06", 11));
    drop("fx.csv", BAD_RATES);
    drop("minutes.csv", "a,b\n");
    drop("thursday/prices_7.csv", prices("2027-01-07", 12));
    drop("thursday/fx_7.csv", BAD_RATES);
    settle(inbox);

    assertThat(names("inbox-archive")).containsExactly("prices.csv");
    assertThat(fixture.export().lines("alerts.csv", "message"))
        .map(line -> line.split(" ", 2)[0])
        .containsExactlyInAnyOrder("fx.csv", "minutes.csv", "prices_7.csv", "fx_7.csv");
    assertThat(new Output(home.resolve("inbox-rejected")).results())
        .anySatisfy(
            (name, text) -> {
              assertThat(name).endsWith("/fx.csv.report.txt");
              assertThat(text).contains("line 2, column per_usd");
            });
  }

  @Test
  void aLoadsWarningsAndWhatWasNotReadAreReportedAndStayOpen() throws IOException {
    drop("today/prices.csv", prices("2027-01-06", 11).replace("US1,11.0", "US1,1100"));
    drop("today/old/prices.csv", prices("2027-01-07", 12));
    drop("fx.csv", BAD_RATES);
    settle(inbox);

    assertThat(new Output(home.resolve("inbox-archive")).results().values())
        .anyMatch(text -> text.contains("Read prices.csv") && text.contains("US1 goes from 10"));
    assertThat(new Output(home.resolve("inbox-rejected")).results().values())
        .anyMatch(text -> text.startsWith("old/prices.csv: ignored, not read"));
    assertThat(fixture.operations().status().warnings().latest())
        .filteredOn(WarningQueries.Open::live)
        .map(warning -> warning.kind() + " " + warning.subject())
        .containsExactlyInAnyOrder("price_jump US1", "file_not_read old/", "file_not_read fx.csv");
  }

  @Test
  void aCrashAtAnyStageLoadsEachFileOnce() throws IOException {
    // One file was gathered and the other not. Then the service dies between its commit and the
    // archive.
    drop(".taken/gathering/fx.csv", "date,currency,per_usd\n2027-01-06,EUR,0.9\n");
    drop("prices.csv", prices("2027-01-06", 11));
    assertThatThrownBy(
            () ->
                settle(
                    inbox(
                        (id, text) -> {
                          throw new UncheckedIOException(new IOException("crash"));
                        })))
        .hasMessageContaining("crash");
    fixture.load(Map.of("fx.csv", "date,currency,per_usd\n2027-01-06,EUR,0.8\n"));

    settle(inbox);
    assertThat(batch()).isEqualTo(3);
    assertThat(names("inbox-archive")).containsExactly("fx.csv", "prices.csv");
    assertThat(names("inbox")).isEmpty();
  }

  @Test
  void twoServicesShareAnInbox() throws IOException {
    List<Inbox> both = List.of(inbox, inbox((id, text) -> {}));
    for (int day = 6; day <= 8; day++) {
      drop("prices.csv", prices("2027-01-0" + day, 11));
      both.forEach(Inbox::look);
      pass(11);
      assertThat(
              both.stream()
                  .map(service -> CompletableFuture.supplyAsync(service::look))
                  .toList()
                  .stream()
                  .map(CompletableFuture::join))
          .containsOnlyOnce(true);
    }
    assertThat(batch()).isEqualTo(4);
    assertThat(names("inbox-archive")).hasSize(3);
  }

  private Inbox inbox(StepLog log) {
    InstantSource time = () -> requireNonNull(now.get());
    return new Inbox(
        fixture.engine().loader(),
        home,
        Duration.ofSeconds(10),
        time.withZone(ZoneOffset.UTC),
        log);
  }

  private void settle(Inbox watcher) {
    watcher.look();
    pass(11);
    watcher.look();
  }

  private void pass(int seconds) {
    now.updateAndGet(instant -> instant.plusSeconds(seconds));
  }

  private long batch() {
    return new Batches(fixture.engine().database().reader()).latest();
  }

  private static String prices(String day, double close) {
    return Market.prices(day, day, Market.SECURITIES, close);
  }

  private void drop(String name, String text) throws IOException {
    Path file = home.resolve("inbox").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private List<String> names(String folder) {
    return new Output(home.resolve(folder))
        .results().keySet().stream().map(name -> name.replaceAll(".*/", "")).sorted().toList();
  }
}
