package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.privateassets.revision.Cause;
import org.indexops.ops.live.LiveFixture;
import org.indexops.reports.summary.QuarterSummary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PrivateQuarterPageTest {
  private static final String VALUATIONS = "asset_id,period_end,equity_value\n";

  @TempDir Path scratch;

  @Test
  void aPublishedQuarterKeepsItsCountAndTheNextApproverIsToldWhatALateAssetReveals() {
    StringBuilder assets = new StringBuilder("asset_id,portfolio_id,sector\nSLOW,F11,Airports\n");
    StringBuilder values = new StringBuilder(VALUATIONS + "SLOW,2026-12-31,200\n");
    for (int i = 0; i < 11; i++) {
      assets.append("A%s,F%s,Airports\n".formatted(i, i));
      values.append(
          "A%1$s,2026-12-31,100\nA%1$s,2027-03-31,103\nA%1$s,2027-06-30,106\n".formatted(i));
    }
    Map<String, String> files =
        Map.of(
            "indexes.yaml",
            "indexes:\n- {id: PRIVATE, methodology: msci-private-infrastructure, base_date: 2026-12-31}\n",
            "private_assets.csv",
            assets.toString(),
            "private_valuations.csv",
            values.toString());
    try (Site site =
        new Site(new LiveFixture(scratch, "2027-08-20T12:00:00Z", files), WebOptions.loopback(0))) {
      Site.Visitor approver = site.loggedIn("approver");
      QuarterSummary published = site.fixture.operations().quarter("PRIVATE", "2027-Q1");
      assertThat(approver.get("/private/PRIVATE/2027-Q2").body()).doesNotContain("would reveal");

      site.fixture.load(
          Map.of("private_valuations_late.csv", VALUATIONS + "SLOW,2027-03-31,170\n"));

      assertThat(approver.get("/private/PRIVATE/2027-Q1").body()).contains("11 of 12");
      assertThat(site.fixture.operations().quarter("PRIVATE", "2027-Q1")).isEqualTo(published);
      assertThat(approver.get("/private/PRIVATE/2027-Q2").body())
          .contains("between 2027-01 and 2027-03 would reveal a return");
      assertThat(site.loggedIn("viewer").get("/private/PRIVATE/2027-Q2").body())
          .contains("2027-Q2")
          .doesNotContain("would reveal");
      QuarterSummary draft = site.fixture.operations().quarter("PRIVATE", "2027-Q2");
      assertThat(draft.findings().get(0).kind()).isEqualTo(Warning.Kind.REVEALING_RESTATEMENT);
      assertThat(draft.result().restatements().causes()).containsExactly(Cause.LATE_DATA);
    }
  }
}
