package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.db.input.Batches;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.SecurityDay;
import org.indexops.db.review.MoveStore;
import org.indexops.intake.LoadSummary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** 007 closed at 11 on 2 March, and NA is to be acquired. Both are loaded as batch 1. */
class RepeatedRowsTest extends LoadFixture {
  private static final String DEAL = "A,NA,acquisition,2021-04-20,,,25,,,\n";
  private static final String DIVIDEND = "D,007,dividend,2021-04-21,,,1,,,\n";
  private static final String FIX = "date,security_id,close\n2021-03-02,007,12\n";

  @TempDir Path elsewhere;

  @BeforeEach
  void loadOriginals() {
    write("events.csv", EVENTS + DEAL);
    write("withholding.csv", "country,rate\nUS,0.3\n");
    load();
  }

  private LoadSummary send(String source, String name, String text) throws IOException {
    Path other = Files.createTempDirectory(elsewhere, "files");
    Files.writeString(other.resolve(name), text);
    return database.transaction(
        sql ->
            loader(true)
                .load(
                    sql,
                    other,
                    source.isEmpty() ? other.toString() : source,
                    "test",
                    line -> {},
                    listed -> {}));
  }

  private LoadSummary loadAlone(String name, String text) throws IOException {
    return send("", name, text);
  }

  private void cancelTheDeal() throws IOException {
    send("event cancel", "events_decision.csv", EVENTS + DEAL.replace(",\n", ",cancelled\n"));
  }

  private long latest() {
    return new Batches(database.reader()).latest();
  }

  private double priceInForce() {
    SecurityDay day = new SecurityDay(new SecurityId("007"), LocalDate.of(2021, 3, 2));
    return new PriceStore(database.reader()).lastCloses(latest(), List.of(day)).get(day).price();
  }

  private List<String> confirmed() {
    return stored(latest()).events().stream().map(CorporateEvent::id).toList();
  }

  @Test
  void onlyAChangedRowOverridesADecision() throws IOException {
    cancelTheDeal();
    assertThat(load().warnings())
        .singleElement()
        .asString()
        .contains("passed over", "event cancel");
    write("events.csv", EVENTS + DEAL + DIVIDEND);
    assertThat(load().warnings())
        .singleElement()
        .asString()
        .contains("events.csv, line 2", "passed over");
    loadAlone("events_today.csv", EVENTS + DEAL);
    assertThat(confirmed()).containsExactly("D");

    write("events.csv", EVENTS + DEAL.replace("25", "27") + DIVIDEND);
    assertThat(load().warnings()).singleElement().asString().contains("overrides the decision");
    assertThat(confirmed()).containsExactly("A", "D");
  }

  @Test
  void aDecisionMayGoBackToAnEarlierRow() throws IOException {
    cancelTheDeal();
    send("event declare", "events_again.csv", EVENTS + DEAL);

    assertThat(confirmed()).containsExactly("A");
  }

  @Test
  void aMovedReviewStaysMoved() {
    String dates = "index_id,period,implement\nM,2021-05,2021-05-27\n";
    write("review_dates.csv", dates);
    load();
    LocalDate moved = LocalDate.of(2021, 5, 28);
    database.write(
        sql ->
            new MoveStore(sql)
                .move(
                    new IndexId("M"),
                    new ReviewDates(
                        YearMonth.of(2021, 5),
                        LocalDate.of(2021, 4, 30),
                        moved.minusWeeks(2),
                        moved),
                    "0".repeat(64)));
    write("review_dates.csv", dates + "M,2021-08,2021-08-27\n");

    assertThat(load().warnings()).singleElement().asString().contains("passed over", "review move");
    assertThat(stored(latest()).overrides().get(new IndexId("M")))
        .extracting(ReviewOverride::implement)
        .containsExactly(moved, LocalDate.of(2021, 8, 27));
  }

  @ParameterizedTest
  @ValueSource(strings = {"prices.csv", "prices_fix.csv"})
  void aRunningFileKeepsAFixHoweverOftenItIsLoaded(String fix) throws IOException {
    loadAlone(fix, FIX);
    write("prices.csv", PRICES + "2021-03-03,007,13\n");

    assertThat(load().warnings())
        .singleElement()
        .asString()
        .contains("1 row passed over", "007, 2021-03-02");
    assertThat(load().files()).isEmpty();
    assertThat(priceInForce()).isEqualTo(12);

    loadAlone("prices_undo.csv", FIX.replace(",12", ",11"));
    assertThat(priceInForce()).isEqualTo(11);
  }

  @Test
  void aNewVolumeDoesNotBringAnOldCloseBack() throws IOException {
    loadAlone("prices_fix.csv", FIX);
    write(
        "prices.csv",
        "date,security_id,close,volume\n2021-03-02,007,11,500\n2021-03-03,007,12,600\n");

    assertThat(load().rowsStored()).isEqualTo(1);
    assertThat(priceInForce()).isEqualTo(12);
  }

  @Test
  void theOriginalFolderUndoesAFixToAnyTableOnce() throws IOException {
    loadAlone("prices_fix.csv", FIX);
    loadAlone("events.csv", EVENTS + DEAL.replace("25", "52"));
    loadAlone("withholding_fix.csv", "country,rate\nUS,0.03\n");
    loadAlone("securities_fix.csv", SECURITIES.replace(",1000,", ",100,"));
    loadAlone("memberships_fix.csv", MEMBERS + "M,007,2021-03-02,\n");
    loadAlone("indexes.yaml", INDEXES.replace("Main", "Mian"));

    LoadSummary undone = load();

    assertThat(undone.rowsStored()).isEqualTo(6);
    assertThat(undone.warnings())
        .filteredOn(warning -> warning.contains("puts back 1 row"))
        .hasSize(6);
    assertThat(priceInForce()).isEqualTo(11);
    ReferenceStore store = new ReferenceStore(database.reader());
    assertThat(store.inputs(undone.batch()).without(store.inputs(1)).size()).isZero();
    assertThat(load().files()).isEmpty();
  }

  @Test
  void theOriginalFileAndTheFixEachUndoTheOther() throws IOException {
    loadAlone("prices_fix.csv", FIX);
    loadAlone("prices.csv", PRICES);
    assertThat(priceInForce()).isEqualTo(11);

    loadAlone("prices_fix.csv", FIX);
    assertThat(priceInForce()).isEqualTo(12);
  }

  @Test
  void aFolderThatHoldsItsOwnFixGoesBackToThat() throws IOException {
    write("prices_fix.csv", FIX);
    load();
    assertThat(load().files()).isEmpty();

    loadAlone("prices_wrong.csv", FIX.replace(",12", ",13"));
    load();
    assertThat(priceInForce()).isEqualTo(12);
    assertThat(load().files()).isEmpty();
  }

  @Test
  void aBackfillThatContinuesKeepsAFix() throws IOException {
    loadAlone("prices_fix.csv", FIX);

    assertThat(backfill().warnings())
        .singleElement()
        .asString()
        .contains("passed over", "name it to indexops load");
    assertThat(latest()).isEqualTo(2);
    assertThat(priceInForce()).isEqualTo(12);
  }

  @Test
  void aBackfillUndoesAFixThatIsTakenOutOfItsFolderOrWasACopyOfItsFile() throws IOException {
    write("prices_fix.csv", FIX);
    backfill();
    assertThat(priceInForce()).isEqualTo(12);
    Files.delete(folder.resolve("prices_fix.csv"));
    backfill();
    assertThat(priceInForce()).isEqualTo(11);

    loadAlone("prices.csv", PRICES.replace(",11", ",12"));
    backfill();
    assertThat(priceInForce()).isEqualTo(11);
  }

  @Test
  void theOriginalUndoesAFixThroughTheInboxButARunningFileDoesNot() throws IOException {
    String running = PRICES + "2021-03-03,007,13\n";
    send("inbox/1", "prices_fix.csv", FIX);
    send("inbox/2", "prices.csv", PRICES);
    assertThat(priceInForce()).isEqualTo(11);

    send("inbox/3", "prices_fix2.csv", FIX.replace(",12", ",12.5"));
    send("inbox/4", "prices.csv", running);
    send("inbox/5", "prices.csv", running);
    send("inbox/6", "prices.csv", running + "\n");
    assertThat(priceInForce()).isEqualTo(12.5);
  }

  @Test
  void aFixThatIsLoadedAgainYieldsOnlyToTheOriginalByName() throws IOException {
    loadAlone("prices_fix.csv", FIX);
    load();
    loadAlone("prices_fix.csv", FIX);

    load();
    send("inbox/1", "prices.csv", PRICES);
    assertThat(priceInForce()).isEqualTo(12);

    Path upload = Files.createTempDirectory(elsewhere, "indexops-upload");
    Files.writeString(upload.resolve("prices.csv"), PRICES);
    loader(true).load(upload, "test", line -> {});
    assertThat(priceInForce()).isEqualTo(11);
  }

  @Test
  void noRouteLetsARunningEventsFileOverrideADecision() throws IOException {
    cancelTheDeal();

    backfill();
    send("inbox/1", "events.csv", EVENTS + DEAL);
    send("inbox/2", "events.csv", EVENTS + DEAL + DIVIDEND);
    send("inbox/3", "events.csv", EVENTS + DEAL);

    assertThat(confirmed()).containsExactly("D");
  }

  private LoadSummary backfill() {
    return loader(false).load(folder, "test", line -> {});
  }

  @Test
  void aFileOfNothingButOldRowsUndoesAFixInAnyCompany() throws IOException {
    loadAlone("prices_fix.csv", FIX);
    write("prices_undo.csv", FIX.replace(",12", ",11"));
    write("events.csv", EVENTS + DEAL + DIVIDEND);

    assertThat(loader(false).load(folder, "test", line -> {}).rowsStored()).isEqualTo(2);
    assertThat(priceInForce()).isEqualTo(11);
  }

  @Test
  void anIdIsNotTakenOverByAnotherSecurityOrType() {
    write("events.csv", EVENTS + DEAL + DIVIDEND);
    load();

    write("events.csv", EVENTS + DEAL.replace("NA", "007") + "D,007,split,2021-04-21,2,1,,,,\n");
    assertThat(refusal())
        .satisfiesExactly(
            deal -> assertThat(deal).contains("already the id of NA's acquisition"),
            dividend ->
                assertThat(dividend).contains("already the id of 007's dividend of 2021-04-21"));

    write(
        "events.csv",
        EVENTS + DEAL.replace("04-20", "04-22") + DIVIDEND.replace("dividend", "special_dividend"));
    assertThat(load().rowsStored()).isEqualTo(2);
  }
}
