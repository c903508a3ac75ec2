package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.output.Digest;
import org.indexops.ops.live.LiveFixture;
import org.indexops.reports.audit.PrivateReplication;
import org.indexops.reports.audit.ReplicatedResult;
import org.indexops.reports.summary.QuarterSummary;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * Ten airports of 100 gain 3 a quarter. The only Water asset is withheld, and its April return is
 * 12.5173%. A correction restates 2027-Q1 in 2027-Q2; the index is then frozen, and 2027-Q3 is a
 * draft.
 */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PrivateBrowserTest {
  private static final String DRAFT = "/private/PRIVATE/2027-Q3";
  private static final String API = "/api/v1/private/PRIVATE/";
  private static final String REVIEW = "index=PRIVATE period=2027";
  private static final String[] WITHHELD = {"12.517", "12.52", "37.55", "137.5"};

  private final List<String> complaints = new ArrayList<>();
  private Chromium chromium;
  private Site site;
  private Page page;

  @BeforeAll
  void start(@TempDir Path scratch) {
    chromium = Chromium.start();
    StringBuilder assets = new StringBuilder("asset_id,portfolio_id,sector\nDAM,F0,Water\n");
    StringBuilder values =
        new StringBuilder(
            "asset_id,period_end,equity_value,enterprise_value,gross_debt,received_on\n");
    for (int quarter = 0; quarter <= 5; quarter++) {
      LocalDate end = YearMonth.of(2026, 6).plusMonths(3L * quarter).atEndOfMonth();
      values.append("DAM,%s,%s,,,\n".formatted(end, quarter < 4 ? "100" : "137.5519"));
      for (int i = 0; i < 10; i++) {
        values.append(
            "A%s,%s,%s,%s,100,\n".formatted(i, end, 100 + 3 * quarter, 200 + 3 * quarter));
      }
    }
    for (int i = 0; i < 10; i++) {
      assets.append("A%s,F%s,Airports\n".formatted(i, i));
      values.append("A%s,2027-03-31,112,212,100,2027-07-01\n".formatted(i));
    }
    LiveFixture fixture =
        new LiveFixture(
            scratch,
            "2027-09-01T12:00:00Z",
            Map.of(
                "indexes.yaml",
                "indexes:\n- {id: PRIVATE, name: Private Infrastructure, methodology: msci-private-infrastructure, base_date: 2026-06-30, decimals: 1}\n",
                "private_assets.csv",
                assets.toString(),
                "private_valuations.csv",
                values.toString(),
                "private_market.csv",
                "date,market_size\n2027-01-15,8360\n"));
    fixture
        .accepts("chair", "freeze consult", REVIEW + " closes=2027-09-03")
        .downUntil("2027-09-06T12:00:00Z")
        .accepts("deputy", "freeze confirm", REVIEW + " effective=2027-09-20")
        .downUntil("2027-11-20T12:00:00Z");
    site = new Site(fixture, WebOptions.loopback(0));
    site.users.setPassword("approver", Site.PASSWORD);
    page = chromium.browser().newContext().newPage();
    page.onPageError(complaints::add);
    page.navigate(site.server.address().toString());
    page.fill("[name=name]", "approver");
    page.fill("[name=password]", Site.PASSWORD);
    page.press("[name=password]", "Enter");
    page.waitForSelector("aside");
  }

  @AfterAll
  void stop() {
    if (site != null) {
      site.close();
    }
    if (chromium != null) {
      chromium.close();
    }
    assertThat(complaints).isEmpty();
  }

  private String open(String path) {
    page.navigate(site.server.address() + path);
    String text = page.innerText("main").replaceAll("\\s+", " ");
    assertThat(text).doesNotContain(WITHHELD);
    return text;
  }

  private FamilyView family() {
    return site.fixture
        .engine()
        .families()
        .holding(site.fixture.engine().database().reader(), "PRIVATE");
  }

  @Test
  void anApproverSeesAllThatADraftReleases() {
    // 115 / 112 for the quarter, and 115 / 103 for twelve months.
    assertThat(open(DRAFT))
        .contains("Frozen history", "Transport 2.679 11.650 115.0 ", "Water Too few portfolios");
    assertThat(open(DRAFT + "?tab=percentiles"))
        .contains("Transport Quarter 3 2.679 2.679 2.679 2.679");
    // Debt of 100 in 215.
    assertThat(open(DRAFT + "?tab=market")).contains("Global 2,150.000 USD 100.000 46.512");
    assertThat(open(DRAFT + "?tab=withheld")).contains("Water Returns 2026-07 2027-09");
    assertThat(open(DRAFT + "?tab=notices")).contains("Public. A preview");
    assertThat(page.frameLocator("iframe").locator("body").innerText())
        .contains("2.68%", "11.65%", "history is frozen");
  }

  @Test
  void aViewerSeesPublishedFiguresAndNoDraft() {
    Site.Visitor viewer = site.bearing("viewer");
    for (String list : List.of("results", "performance", "market", "withheld")) {
      assertThat(viewer.json(API + "quarters/2027-Q3/" + list).get("items")).isEmpty();
      assertThat(viewer.json(API + "quarters/2027-Q2/" + list).get("items")).isNotEmpty();
    }
    assertThat(viewer.get("/api/v1/private-quarters/PRIVATE/2027-Q3/pack").statusCode())
        .isEqualTo(403);
    assertThat(site.loggedIn("viewer").get("/private/PRIVATE").body())
        .contains("frozen since 2027-09-20")
        .doesNotContain("8,360");
  }

  @Test
  void freezeEvidenceGivesItsEstimate() {
    // 10 x 209 of 8,360.
    assertThat(open("/private/PRIVATE?tab=freeze-reviews"))
        .contains(
            "frozen since 2027-09-20", "USD 8,360, an estimate of 2027-01-15", "covers 25.00%");
  }

  @Test
  void levelsAreRoundedWhereverTheyArePublished() {
    // Global in June is 100 x 1,257.5519 / 1,100, which is 114.3229.
    assertThat(open("/private/PRIVATE?tab=returns")).contains("114.3 ").doesNotContain("114.32");
    for (String list : List.of("returns", "quarters/2027-Q2/returns", "quarters/2027-Q2/results")) {
      assertThat(site.bearing("viewer").json(API + list).at("/items/0/level").asDouble())
          .isEqualTo(114.3);
    }
    QuarterSummary summary = site.fixture.operations().quarter("PRIVATE", "2027-Q2");
    assertThat(summary.result().publication().latest().get(0).returns().level()).isEqualTo(114.3);
    assertThat(summary.notices().get(0).text()).contains("114.3").doesNotContain("114.32");
    assertThat(
            site.fixture
                .export()
                .lines("private_returns.csv", "quarter", "segment", "month", "level"))
        .contains("2027-Q2 Global 2027-06 114.3");
  }

  @Test
  void theApprovalsAuditEntryHoldsTheHashOfItsPack() {
    String pack = "/api/v1/private-quarters/PRIVATE/2027-Q3/pack";
    assertThat(site.bearing("operator").get(pack).body()).contains("A draft");
    site.fixture
        .accepts("operator", "private submit", "index=PRIVATE period=2027-Q3")
        .accepts("approver", "private approve", "index=PRIVATE period=2027-Q3 version=1");

    open(DRAFT);
    page.click("main a:text-is('Committee pack')");
    assertThat(page.innerText("header"))
        .contains("record of an approval")
        .doesNotContain("A draft");
    assertThat(open(pack))
        .contains(
            "1 approve approver",
            "Transport 2.68% 11.65% 115.0 ",
            "46.51%",
            "Near misses",
            "Public notice");
    String hash = Digest.of(site.bearing("operator").get(pack).body());
    assertThat(site.fixture.export().text("audit.jsonl").lines())
        .filteredOn(line -> line.contains(hash))
        .singleElement()
        .asString()
        .contains("private.approve");
  }

  @Test
  void aMonthIsExplainedThroughItsRestatementAndAWithheldOneHasNoFigure() {
    // From 106, January's share of a gain of 3, and then of 6.
    assertThat(open("/private/PRIVATE/explain?segment=Transport&date=2027-01-10"))
        .contains(
            "Level 108.000000 = 106.000000",
            "Published 0.943",
            "Revised 1.887 94.340",
            "corrected valuations")
        .doesNotContain("F1", "A1");

    page.selectOption("[name=segment]", "Water");
    page.fill("[name=date]", "2027-04-30");
    page.click("button:text-is('Explain')");
    page.waitForSelector("header :text('Water in 2027-04')");
    assertThat(page.innerText("main"))
        .contains("withheld: fewer than 3 portfolios")
        .doesNotContain(WITHHELD);
    assertThat(site.bearing("operator").get(API + "explain?segment=Water&date=2027-04-30").body())
        .contains("fewer than 3")
        .doesNotContain(WITHHELD);
    assertThat(open("/private/PRIVATE/explain?quarter=2027-Q3"))
        .contains("has no publication '2027-Q3'");
  }

  @Test
  void publicationsRestatementsAndFreezeEvidenceReplicate() {
    assertThat(new PrivateReplication(family(), LocalDate.MIN, LocalDate.MAX).run())
        .allSatisfy(replica -> assertThat(replica.differences()).isEmpty())
        .filteredOn(replica -> replica.compared() > 0)
        .extracting(ReplicatedResult::kind)
        .contains(
            ReplicatedResult.Kind.PUBLICATION,
            ReplicatedResult.Kind.RESTATEMENTS,
            ReplicatedResult.Kind.FREEZE_EVIDENCE);
  }
}
