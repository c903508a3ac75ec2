package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * The desk's pages from Tokyo, through one February in which a review is rejected, late, waived,
 * moved and partly implemented. Each test goes on from the one before. Name a folder in SCREENSHOTS
 * to keep a picture of each page.
 */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DeskBrowserTest {
  private static final String PAGE = "/reviews/WORLD/2027-02";
  private static final String REVIEW = "index=WORLD period=2027-02";
  private static final String INDEXES =
      """
      indexes:
        - {id: WORLD, methodology: supplied, base_date: 2027-01-25, currencies: [%s]}
        - {id: INFRA, methodology: msci-infrastructure, parent: WORLD, base_date: 2027-01-25}
        - id: TOP2
          methodology: rules
          parent: WORLD
          base_date: 2027-01-25
          schedule: {months: [6, 12], implement: third friday, cut_off: 10 days before}
          select: {rank_by: float_cap, count: 2}
          weight: {by: float_cap}
        - {id: PRIVATE, methodology: msci-private-infrastructure, base_date: 2026-12-31}
      """;
  private static final String SECURITIES = "date,security_id,name,country,currency,gics,shares\n";

  private final List<String> complaints = new ArrayList<>();
  private Chromium chromium;
  private Site site;
  private LiveFixture fixture;
  private Page page;
  private Path scratch;

  @BeforeAll
  void start(@TempDir Path folder) {
    scratch = folder;
    chromium = Chromium.start();
    Map<String, String> files = Market.files("2027-01-25", "2027-03-05");
    files.put("indexes.yaml", INDEXES.formatted("USD, EUR"));
    files.put("private_assets.csv", "asset_id,portfolio_id,sector\nPORT-1,FUND-1,Airports\n");
    files.put(
        "private_valuations.csv", "asset_id,period_end,equity_value\nPORT-1,2026-12-31,1000\n");
    files.put("fx.csv", "date,currency,per_usd\n2027-01-25,EUR,0.8\n2027-02-01,EUR,0.9\n");
    files.compute(
        "securities.csv", (name, rows) -> rows.replace("JP1 Power,JP,USD", "JP1 Power,JP,EUR"));
    files.put(
        "events.csv",
        """
        event_id,security_id,type,date,status,new_shares,old_shares,announced_on
        SPLIT-1,US2,split,2027-03-04,expected,2,1,2027-02-01
        GONE-1,JP1,deletion,2027-01-27,confirmed,,,
        """);
    fixture = new LiveFixture(scratch, "2027-02-03T12:00:00Z", files);
    site = new Site(fixture, WebOptions.loopback(0));
    page = logIn("approver");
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

  @Test
  @Order(1)
  void todayHasALineForEachScheduleInWordsAndLocalTime() {
    open("/", "today");
    // The notice period ends at 23:00 UTC, and Tokyo is nine hours ahead.
    assertThat(page.innerText(".families tr:has(th:has-text('WORLD'))"))
        .contains("WORLD", "2027-02-02", "February 2027 review", "Draft", "An operator (you can)");
    assertThat(page.innerText(".matters")).contains("2027-02-13 08:00 GMT+9");
    assertThat(page.innerText(".families tr:has(th:has-text('PRIVATE'))"))
        .contains("Q4 2026 results", "Collecting", "Data due");
    assertThat(page.innerText(".families .derived"))
        .contains("TOP2", "June 2027 review", "Scheduled", "Nobody");
    assertThat(page.innerText("#next"))
        .containsPattern("WORLD · February 2027 review\\s+Announce")
        .doesNotContain("Close");
    assertThat(page.innerText("body")).doesNotContain("/WORLD/", " UTC");
    assertThat(page.locator("aside [role=group] small").allTextContents())
        .containsExactly("Desk", "Indexes", "Data", "Outgoing", "Control");
    assertThat(site.loggedIn("viewer").get("/").body())
        .contains("February 2027 review", "Scheduled")
        .doesNotContain("Draft", "Who must act");
  }

  @Test
  @Order(2)
  void anUnannouncedVerdictIsMarkedAndIsNotTheLastReview() {
    open("/securities/NZN", "security");
    assertThat(page.innerText("main > .scroll")).doesNotContain("2027-02");
    assertThat(page.innerText(".note.confidential"))
        .contains("until announced", "WORLD, review of 2027-02: add");
    assertThat(page.innerText("#tabs")).contains("Confidential");
    assertThat(open("/securities?q=electric", "securities"))
        .contains("55101010 Electric Utilities");
  }

  @Test
  @Order(3)
  void anExitIsExplainedByItsOwnInputsAndRate() {
    assertThat(open("/explain/WORLD/securities/JP1", "explain"))
        .contains(
            "At its deletion. Close of 2027-01-27: 10 EUR",
            "At its deletion. Exchange rate of 2027-01-25: 0.8 EUR per USD",
            "Exchange rate of 2027-02-01: 0.9 EUR per USD");
  }

  @Test
  @Order(4)
  void anEventIsAmendedConfirmedAndCancelledFromItsRow() {
    open("/events", "events");
    assertThat(page.innerText("tr:has-text('GONE-1') .links")).isEqualTo("Amend");
    page.click("tr:has-text('SPLIT-1') a:text-is('Amend')");
    assertThat(page.inputValue("[name=old_shares]")).isEqualTo("1");
    assertThat(page.inputValue("[name=announced_on]")).isEqualTo("2027-02-01");
    page.fill("[name=new_shares]", "3");
    assertThat(send()).contains("SPLIT-1 is expected");
    page.click("tr:has-text('SPLIT-1') a:text-is('Confirm')");
    assertThat(send()).contains("SPLIT-1 is confirmed");
    fixture.until("2027-02-05T09:00:00Z");
    assertThat(open("/events?tab=advance-file", "advance"))
        .contains("SPLIT-1", "2027-02-04", "Confirmed");
    open("/events", "events-confirmed");
    page.click("tr:has-text('SPLIT-1') a:text-is('Cancel')");
    assertThat(send()).contains("SPLIT-1 is cancelled");
  }

  @Test
  @Order(5)
  void aDroppedCurrencyKeepsItsHistory() {
    fixture.load(Map.of("indexes.yaml", INDEXES.formatted("USD")));
    fixture
        .accepts("al", "definition submit", "family=WORLD effective=2027-02-08")
        .accepts("bo", "definition approve", "family=WORLD version=2")
        .refuses("bo", "review waive-notice", REVIEW, "can still give full notice");
    assertThat(open(PAGE, "review-draft")).doesNotContain("Waive notice");
    fixture.until("2027-02-10T09:00:00Z");
    assertThat(open("/indexes/WORLD?currency=EUR&tab=levels", "dropped"))
        .contains("EUR (discontinued)", "2027-02-05");
    page.click("a:text-is(\"Explain the day's move\")");
    assertThat(page.innerText("h1")).isEqualTo("Why WORLD moved on 2027-02-05");
    assertThat(site.bearing("viewer").get("/api/v1/indexes/WORLD/levels?currency=GBP").statusCode())
        .isEqualTo(400);
  }

  @Test
  @Order(6)
  void anUploadNamesItsSenderAndLeavesPastDaysAsTheyWere() {
    open("/loads", "loads-before");
    page.setInputFiles(
        "input[type=file]",
        Market.write(
                scratch,
                Map.of(
                    "securities_fix.csv",
                    SECURITIES + "2027-01-25,US1,Renamed Grid,US,USD,55101010,1000\n"))
            .resolve("securities_fix.csv"));
    page.click("form.upload button");
    open("/loads", "loads");
    assertThat(page.innerText("#tabs tbody tr:first-child"))
        .contains("securities_fix.csv", "upload", "approver")
        .doesNotContain("indexops-upload");
    assertThat(open("/indexes/WORLD?date=2027-02-04", "past-day"))
        .contains("US1 Power")
        .doesNotContain("Renamed Grid");
  }

  @Test
  @Order(7)
  void aRejectionGivesItsReasonAndRaisesAnAlert() {
    fixture.accepts("al", "review submit", REVIEW);
    open(PAGE, "review-submitted");
    page.click("a:text-is('Reject review')");
    assertThat(send()).contains("of WORLD’s February 2027 review is rejected");
    assertThat(page.innerText(".note.wait")).contains("approver rejected (\"As agreed\")");
    assertThat(open("/decisions?tab=alerts", "alerts"))
        .containsPattern(
            "approver rejected version \\d of WORLD’s February 2027 review: As agreed");
  }

  @Test
  @Order(8)
  void aLateReviewSaysSoAndItsFormGivesTheEarliestDay() {
    fixture.accepts("al", "review submit", REVIEW).until("2027-02-22T09:00:00Z");
    assertThat(open(PAGE, "review-late")).contains("10 days late", "Its proposal is submitted");
    assertThat(page.innerText("header .badge")).isEqualTo("Late");
    page.click("a:text-is('Move review')");
    // Ten business days from Monday 22 February.
    assertThat(page.innerText("[role=note]"))
        .contains("announcement 2027-02-12", "close of 2027-02-26", "is 2027-03-08");
    picture("move");
    assertThat(open("/reviews", "reviews")).contains("Late");
    open("/", "today-late");
    assertThat(page.innerText(".families")).contains("Late", "Submitted", "An approver");
    assertThat(site.loggedIn("viewer").get("/reviews").body()).doesNotContain("Late");
  }

  @Test
  @Order(9)
  void aWaiverAndAMoveShowOnTheReview() {
    fixture.accepts("bo", "review move", REVIEW + " implement=2027-03-01 waive_notice=true");
    assertThat(open(PAGE + "?tab=notice", "review-waived")).contains("Notice waived");
    assertThat(page.frameLocator("iframe").locator("body").innerText())
        .contains("1 March 2027")
        .doesNotContain("26 February");
    assertThat(open("/", "today-waived")).contains("Notice waived");
    fixture
        .approved("2027-02")
        .until("2027-02-23T09:00:00Z")
        .agreed("bo", "review move", REVIEW + " implement=2027-03-02 waive_notice=true");
    open(PAGE + "?tab=notice", "review-moved");
    assertThat(page.frameLocator("iframe.short").locator("body").innerText())
        .contains("2 March 2027");
  }

  @Test
  @Order(10)
  void aClosedMarketAndTheChangesThatWaitForItAreOnToday() {
    fixture
        .accepts("al", "closure declare", "country=NZ date=2027-03-02")
        .until("2027-03-03T09:00:00Z");
    open("/", "today-closed");
    assertThat(page.innerText(".families")).contains("Partly implemented", "Waits for New Zealand");
    assertThat(page.innerText(".interruptions"))
        .contains(
            "Closed from 2027-03-02 until further notice",
            "Reopen market",
            "Its changes in New Zealand are postponed");
    open("/calendar?month=2027-03", "calendar");
    // March has 23 weekdays, and the market traded on the first.
    assertThat(page.locator(".mark.closure").count()).isEqualTo(22);
  }

  private Page logIn(String name) {
    site.users.setPassword(name, Site.PASSWORD);
    Page opened =
        chromium
            .browser()
            .newContext(
                new Browser.NewContextOptions()
                    .setTimezoneId("Asia/Tokyo")
                    .setLocale("en-US")
                    .setViewportSize(1360, 800))
            .newPage();
    opened.onPageError(complaints::add);
    opened.navigate(site.server.address().toString());
    opened.fill("[name=name]", name);
    opened.fill("[name=password]", Site.PASSWORD);
    opened.press("[name=password]", "Enter");
    opened.waitForSelector("aside");
    return opened;
  }

  /** Returns the page's text. */
  private String open(String path, String picture) {
    assertThat(page.navigate(site.server.address() + path).status()).as(path).isEqualTo(200);
    picture(picture);
    return page.innerText("main");
  }

  private void picture(String name) {
    String folder = System.getenv("SCREENSHOTS");
    if (folder != null) {
      page.screenshot(
          new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of(folder, name + ".png")));
    }
  }

  /** Sends the open form, and returns what the console answers. */
  private String send() {
    page.fill("[name=reason]", "As agreed");
    page.press("[name=reason]", "Enter");
    return page.innerText("[role=status], [role=alert]");
  }
}
