package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.db.correction.Correction;
import org.indexops.db.correction.CorrectionStore;
import org.indexops.db.input.Batches;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.LoadSummary;
import org.indexops.reports.status.Status;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nobody changes a live index's rules alone. */
@Tag("slow")
class TwoPeopleTest {
  private static final String NOW = "2027-01-27T12:00:00Z";
  private static final Map<String, String> FILES = Market.files("2027-01-25", "2027-02-05");

  @TempDir Path scratch;

  @Test
  void rowsOfEveryHeldTableWaitForASecondPerson() {
    Map<String, String> files = new HashMap<>(FILES);
    files.merge(
        "indexes.yaml",
        "  - {id: MIX, methodology: supplied, base_date: 2027-01-25}\n",
        String::concat);
    files.put("weights.csv", "index_id,date,security_id,weight\nMIX,2027-01-25,US1,1\n");
    try (LiveFixture live = new LiveFixture(scratch, NOW, files)) {
      Inputs before = inputs(live);
      LoadSummary load =
          live.loadAs(
              "ana",
              Map.of(
                  "thresholds.csv",
                  "date,index_id,parameter,value\n2027-06-01,WORLD,ipo_trading_day,5\n",
                  "countries.csv",
                  "date,country,status,by_sub_industry\n2027-06-01,IL,developed,true\n",
                  "eligible_gics.csv",
                  "date,methodology,gics,group\n2027-06-01,msci-infrastructure,55101010,\n",
                  "security_types.csv",
                  "date,security_type,eligible\n2027-06-01,etf,true\n",
                  "review_dates.csv",
                  "index_id,period,announce\nWORLD,2027-05,2027-05-10\n",
                  "memberships_2.csv",
                  "index_id,security_id,added,deleted\nWORLD,US2,2027-01-25,2027-01-28\n",
                  "weights_2.csv",
                  "index_id,date,security_id,weight\nMIX,2027-02-01,US1,0.25\nMIX,2027-02-01,US2,0.75\n",
                  "withholding.csv",
                  "country,rate\nUS,0.3\n",
                  "events.csv",
                  "event_id,security_id,type,date,price\nGONE,NZ1,bankruptcy,2027-02-04,0.5\n",
                  "fx.csv",
                  "date,currency,per_usd\n2027-02-01,EUR,0.9\n"));

      assertThat(load.warnings())
          .anyMatch(warning -> warning.contains("not in force until an approver other than ana"));
      assertThat(inputs(live).without(before).size()).as("the rate alone is routine").isEqualTo(1);
      live.refuses("Ana", "rules approve", "batch=2", "someone else must approve")
          .accepts("ben", "rules approve", "batch=2")
          .refuses("ben", "rules approve", "batch=2", "were approved by ben");
      assertThat(live.export().text("notices/2027-01-27-WORLD-parameters-2.txt"))
          .contains("From Tuesday 1 June 2027, ipo_trading_day is 5.");
      Inputs added = inputs(live).without(before);
      HeldLoadStore.TABLES.forEach(
          table -> assertThat(added.rows(table)).as(table.name()).isNotEmpty());
      assertThat(Sourced.rows(added.rows(StoredTables.WEIGHTS)))
          .extracting(SuppliedWeight::weight)
          .containsExactly(0.25, 0.75);

      String leaves = "index_id,security_id,added,deleted\nWORLD,US1,2027-01-25,2027-01-28\n";
      live.loadAs("ana", Map.of("memberships_3.csv", leaves));
      live.loadAs("ana", Map.of("memberships_4.csv", leaves));
      live.refuses("ben", "rules approve", "batch=4", "were replaced")
          .until("2027-01-29T12:00:00Z");
      assertThat(live.next("close/WORLD/2027-01-28").detail()).contains("rows held in batch 5");
      live.accepts("ben", "rules reject", "batch=5");
      assertThat(live.operations().status().families())
          .allMatch(family -> family.lastClose().toString().equals("2027-01-28"));
      assertThat(
              live.engine()
                  .families()
                  .open(sql(live), new IndexId("WORLD"))
                  .state()
                  .holdings()
                  .toString())
          .contains("US1")
          .doesNotContain("US2");
    }
  }

  @Test
  void aFirstLoadIntoARunningServicePublishesNothingUntilItIsApproved() {
    try (LiveFixture live = LiveFixture.empty(scratch, NOW)) {
      live.loadAs("ana", FILES);
      assertThat(live.engine().families().ids(sql(live))).isEmpty();
      assertThat(live.next("definition/WORLD/1").state()).isEqualTo(Status.State.WAITING);
      live.accepts("cy", "definition submit", "family=WORLD")
          .refuses("ana", "definition approve", "family=WORLD version=1", "someone else")
          .accepts("ben", "definition approve", "family=WORLD version=1");
      assertThat(live.operations().status().families().get(0).lastClose()).isEqualTo("2027-01-26");
    }
  }

  @Test
  void anInstallationCanAskForTwoApproversOfAFileFromTheInbox() {
    try (LiveFixture live = new LiveFixture(scratch, NOW, FILES)) {
      live.configuredBy(Market.write(scratch, Map.of("settings.yaml", "inbox_approvers: 2\n")))
          .downUntil("2027-01-27T13:00:00Z");
      assertThat(live.operations().status().alerts())
          .anyMatch(alert -> alert.message().matches(".*have changed.*settings.yaml."));

      live.loadAs(
          "inbox",
          Map.of(
              "prices_fix.csv",
              "date,security_id,close\n2027-01-26,US1,11\n",
              "thresholds.csv",
              "date,index_id,parameter,value\n2027-06-01,WORLD,ipo_trading_day,5\n",
              "indexes.yaml",
              FILES.get("indexes.yaml").replace("id: WORLD,", "id: WORLD, name: World,")));
      live.accepts("cy", "definition submit", "family=WORLD effective=2027-03-01");
      Map.of(
              "correction decide",
              "index=WORLD number=1 choice=restate",
              "rules approve",
              "batch=2",
              "definition approve",
              "family=WORLD version=2")
          .forEach(
              (verb, arguments) -> {
                assertThat(live.send("ana", verb, arguments).message())
                    .contains("first of two", "nobody can tell who sent it");
                live.refuses("ana", verb, arguments, "someone else must give the second");
                assertThat(live.send("ben", verb, arguments).message())
                    .contains("its sender is not known")
                    .doesNotContain("first of two");
              });
      assertThat(new CorrectionStore(sql(live), new IndexId("WORLD")).settled().get(1).outcome())
          .isEqualTo(Correction.Outcome.RESTATED);
    }
  }

  @Test
  void whoeverLoadedAQuartersValuationsCannotApproveIt() {
    try (LiveFixture live =
        new LiveFixture(scratch, "2027-05-10T12:00:00Z", PrivateMarket.files(0))) {
      String quarter = "index=PRIVATE period=2027-Q1 version=1";
      live.loadAs(
          "ana",
          Map.of(
              "private_valuations_q1.csv", PrivateMarket.files(1).get("private_valuations.csv")));
      live.until("2027-05-17T12:00:00Z")
          .accepts("cy", "private submit", quarter)
          .refuses("ana", "private approve", quarter, "ana loaded data of")
          .accepts("loader", "private approve", quarter);
    }
  }

  private static Inputs inputs(LiveFixture live) {
    return new ReferenceStore(sql(live)).inputs(new Batches(sql(live)).latest());
  }

  private static DSLContext sql(LiveFixture live) {
    return live.engine().database().reader();
  }
}
