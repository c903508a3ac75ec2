package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.market.Country;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.Skipped;
import org.junit.jupiter.api.Test;

class LoaderTest extends LoadFixture {
  private static final LocalDate MON_2021_03_01 = LocalDate.of(2021, 3, 1);
  private static final SecurityId BOND = new SecurityId("007");

  @Test
  void storesEveryTableAndFindsItUnchangedWhenReadAgain() throws IOException {
    write(
        "indexes.yaml",
        INDEXES.replace(
            "name: Main", "name: Main, currencies: [EUR, LOCAL], parameters: {reopen_lag: 20}"));
    write(
        "securities_more.csv",
        """
        date,security_id,name,country,currency,gics,shares,free_float,company_id,isin,ticker,foreign_limit,foreign_strategic,foreign_room,lif,nvdr,dif,security_type,listing_country,listed_on,energy_trader
        2021-03-01,X,Ex,TH,EUR,55105010,5,0.10,co,is,ti,0.2,0.3,0.4,0.5,0.6,0.7,common,GB,2001-02-03,TRUE
        """);
    write("fx.csv", "date,currency,per_usd\n2021-03-01,EUR,0.8\n");
    write("withholding.csv", "country,rate\nUS,30%\n");
    write("closures.csv", "date,country,kind\n2021-03-05,US,outage\n");
    write("review_dates.csv", "index_id,period,implement\nM,2021-05,2021-05-27\n");
    write(
        "events.csv",
        EVENTS
            + "R,007,rights,2021-03-02,1,4,,8,,\nD,NA,deletion,2021-03-03,,,,0,,\nU,NA,split,,,,,,,undetermined\nA,X,acquisition,2021-03-04,1,2,3,,007,\n");
    assertThat(load().warnings()).isEmpty();

    ReferenceData data = stored(1);
    assertThat(data.securities().history(BOND))
        .containsExactly(
            new SecurityRow(
                MON_2021_03_01,
                BOND,
                "Müller",
                Country.US,
                CurrencyCode.USD,
                new Gics("55101010"),
                1000,
                Ownership.unrestricted(new BigDecimal("0.55")),
                Listing.UNSTATED));
    assertThat(data.securities().history(new SecurityId("X")).get(0).ownership())
        .hasToString(
            "Ownership[freeFloat=0.1, foreignLimit=0.2, foreignStrategic=0.3, foreignRoom=0.4, lif=0.5, nvdr=0.6]");
    assertThat(data.events())
        .extracting(CorporateEvent::terms)
        .containsExactly(
            new EventTerms.Acquisition(BOND, new ShareRatio(1, 2), 3.0, null),
            new EventTerms.Deletion(0.0),
            new EventTerms.Rights(new ShareRatio(1, 4), 8));
    assertThat(data.fx().perUsd(new CurrencyCode("EUR"), MON_2021_03_01)).isEqualTo(0.8);
    assertThat(data.withholding()).isEqualTo(Map.of(Country.US, 0.3));
    assertThat(data.closures())
        .containsExactly(new Closure(LocalDate.of(2021, 3, 5), Country.US, Closure.Kind.OUTAGE));
    assertThat(data.overrides())
        .isEqualTo(
            Map.of(
                new IndexId("M"),
                List.of(
                    new ReviewOverride(
                        YearMonth.of(2021, 5), null, null, LocalDate.of(2021, 5, 27)))));

    LoadSummary unchanged = load();
    assertThat(unchanged.outcome()).isEqualTo("Nothing new to load since batch 1");
    assertThat(unchanged.skipped()).hasSize(10).noneMatch(Skipped::isUnread);
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.writeString(file, "\n", StandardOpenOption.APPEND);
      }
    }
    LoadSummary again = load();
    assertThat(again.files()).hasSize(10);
    assertThat(again.rowsStored()).isZero();
  }

  @Test
  void listsEveryBadCell() {
    write("prices.csv", PRICES + "3/4/2021,007,1O.5\n2021-03-01,007,10.0\n2021-03-01,NA,21\n");
    write("fx.csv", "date,currency,per_usd\n2021-03-01,GBp,0.7\n2021-03-01,USD,1.1\n");
    write("memberships.csv", MEMBERS + "M,007,2021-03-01,2021-03-01\n");
    write("indexes.yaml", INDEXES + "- {id: G, methodology: unknown, base_date: 2021-03-01}\n");
    assertThat(refusal())
        .map(fault -> fault.replaceFirst(": .*", ""))
        .containsExactlyInAnyOrder(
            "indexes.yaml, line %s, column methodology, value \"unknown\""
                .formatted(INDEXES.lines().count() + 1),
            "memberships.csv, line 2, column deleted, value \"2021-03-01\"",
            "fx.csv, line 2, column currency, value \"GBp\"",
            "fx.csv, line 3, column per_usd, value \"1.1\"",
            "prices.csv, line 5, column date, value \"3/4/2021\"",
            "prices.csv, line 5, column close, value \"1O.5\"",
            "prices.csv, line 7, column close, value \"21\"");
  }

  @Test
  void eachEventTypeNeedsItsOwnTerms() {
    write(
        "events.csv",
        EVENTS
            + """
        a,007,dividend,2021-03-02,,,,,,
        b,007,split,2021-03-02,2,0,,,,
        c,007,rights,2021-03-02,1,4,,0,,
        d,007,spin_off,2021-03-02,1,1,,,007,
        e,007,acquisition,2021-03-02,1,,,,NA,
        f,007,offering,2021-03-02,0,,,,,
        g,007,gics_change,2021-03-02,,,,,,
        h,007,ipo,,,,,,,expected
        i,007,merger,2021-03-02,,,,,,
        j,007,dividend,2021-03-02,,,1,,,
        j,007,dividend,2021-03-02,,,1.0,,,
        j,007,dividend,2021-03-02,,,2,,,
        """);
    assertThat(refusal())
        .map(fault -> fault.replaceFirst("events.csv, line (\\d+), column (\\w+).*", "$1 $2"))
        .containsExactly(
            "2 amount",
            "3 old_shares",
            "4 price",
            "5 other_security_id",
            "6 old_shares",
            "7 new_shares",
            "8 gics",
            "9 date",
            "10 type",
            "13 event_id");
  }

  @Test
  void checksAcrossTables() {
    write(
        "securities_more.csv",
        "date,security_id,name,country,currency,gics,shares\n2021-03-02,L,Late,GB,GBp,55101010,5\n");
    write("indexes.yaml", INDEXES.replace("name: Main", "currencies: [JPY]"));
    write(
        "memberships.csv",
        MEMBERS
            + "M,007,2021-03-01,\nM,007,2021-03-02,\nI,NA,2021-03-01,\nZ,NA,2021-03-01,\nM,7,2021-03-01,\nM,L,2020-01-01,2021-03-02\nM,L,2021-04-01,\n");
    write(
        "review_dates.csv",
        "index_id,period,announce\nI,2021-05,\nM,2021-05,2021-05-25\nZ,2021-05,\n");
    assertThat(refusal())
        .containsExactlyInAnyOrder(
            "securities_more.csv, line 2, column currency, value \"GBX\": expected at least one GBP rate in fx",
            "indexes.yaml, column currencies, value \"JPY\": expected at least one JPY rate in fx, for M",
            "memberships.csv, line 3, column added, value \"2021-03-02\": overlaps 007's spell in memberships.csv, line 2; expected that one to end first",
            "memberships.csv, line 4, column index_id, value \"I\": expected a supplied index; this one selects its own members by msci-infrastructure",
            "memberships.csv, line 5, column index_id, value \"Z\": expected an index that indexes.yaml defines",
            "memberships.csv, line 6, column security_id, value \"7\": expected an id that securities has",
            "memberships.csv, line 7, column security_id, value \"L\": expected a securities row dated on or before 2021-03-01, when it enters M",
            "memberships.csv, line 7, column security_id, value \"L\": expected a price on or before 2021-03-01, when it enters M",
            "review_dates.csv, line 2, column index_id, value \"I\": expected the root index, M, whose dates this one follows",
            "review_dates.csv, line 3, column period, value \"2021-05\": announcing on 2021-05-25 for 2021-05-31 gives 4 business days of notice; expected at least 10",
            "review_dates.csv, line 4, column index_id, value \"Z\": expected an index that indexes.yaml defines");
  }

  @Test
  void aDaysDividendsMustBeBelowThePreviousCloseAfterSplits() {
    // NA last closed at 20. Two for one makes that 10, and one for ten makes it 200.
    String dividends = "a,NA,dividend,2021-03-04,,,4,,,\nb,NA,special_dividend,2021-03-04,,,6,,,\n";
    write("events.csv", EVENTS + dividends + "s,NA,split,2021-03-03,2,1,,,,\n");
    assertThat(refusal())
        .singleElement()
        .asString()
        .contains("line 3, column amount", "(10 in all)", "10 on 2021-03-01");
    write("events.csv", EVENTS + dividends + "s,NA,split,2021-03-04,2,1,,,,\n");
    assertThat(load().batch()).isEqualTo(1);
    write(
        "events.csv",
        EVENTS + dividends.replace(",6,", ",190,") + "s,NA,split,2021-03-03,1,10,,,,\n");
    assertThat(load().rowsStored()).isEqualTo(2);
  }

  @Test
  void warnsOfWhatIsProbablyAMistake() {
    write("event.csv", EVENTS);
    write("prices.csv", PRICES + "2021-03-01,7,10\n2021-03-02,7,10\n");
    write("memberships.csv", "index_id,security_id,added,delted\nM,007,2021-03-01,\n");
    write(
        "events.csv", EVENTS + "a,Q,dividend,2021-03-02,,,1,,,\nb,Q,dividend,2021-03-02,,,1,5,,\n");
    assertThat(load().warnings())
        .map(warning -> warning.replaceFirst(": .*", ""))
        .containsExactlyInAnyOrder(
            "event.csv",
            "memberships.csv, line 1, column delted",
            "events.csv, line 3, column price, value \"5\"",
            "events.csv, line 2, column security_id, value \"Q\"",
            "events.csv, line 3, column event_id, value \"b\"",
            "prices.csv, line 5, column security_id, value \"7\"");
  }

  @Test
  void aLaterSpellSupersedesOneThatItOverlaps() {
    load();
    write("memberships.csv", MEMBERS + "M,007,2021-03-02,2021-04-01\n");
    load();
    assertThat(stored(1).memberships())
        .extracting(Membership::added)
        .containsExactly(MON_2021_03_01);
    assertThat(stored(2).memberships())
        .extracting(Membership::added)
        .containsExactly(MON_2021_03_01.plusDays(1));
  }

  @Test
  void anEditedFileCannotUndoALaterFilesCorrection() {
    load();
    write("prices_fix.csv", "date,security_id,close\n2021-03-02,007,12\n");
    assertThat(load().rowsStored()).isEqualTo(1);
    write("prices.csv", PRICES + "2021-03-03,007,13\n");
    LoadSummary load = load();
    assertThat(load.rowsStored()).isEqualTo(1);
    assertThat(load.warnings())
        .singleElement()
        .asString()
        .contains("prices.csv, line 4", "passed over", "prices_fix.csv in batch 2");
  }

  @Test
  void aFileThatGoesBackToEarlierContentsIsLoadedAgain() {
    load();
    write("prices.csv", PRICES.replace(",11", ",12"));
    load();
    write("prices.csv", PRICES);
    assertThat(load().rowsStored()).isEqualTo(1);
  }
}
