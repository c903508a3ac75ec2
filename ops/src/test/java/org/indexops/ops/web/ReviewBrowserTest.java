package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indexops.db.Sha256;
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

/** One review from its preview to its committee pack, in a real browser. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReviewBrowserTest {
  private static final String REVIEW = "/reviews/WORLD/2027-02";
  private static final String NAMED = "index=WORLD period=2027-02";

  private final List<String> complaints = new ArrayList<>();
  private Path scratch;
  private Chromium chromium;
  private Site site;
  private Page page;

  @BeforeAll
  void start(@TempDir Path folder) {
    scratch = folder;
    Map<String, String> files = Market.files("2027-01-25", "2027-03-05");
    files.merge(
        "indexes.yaml",
        "  - {id: LARGE, methodology: rules, parent: WORLD, base_date: 2027-01-25, screens: [{field: full_cap, at_least: 0.009}]}\n",
        String::concat);
    files.merge(
        "securities.csv", "2027-01-27,US2,US2 <b>Power</b>,US,USD,55101010,850\n", String::concat);
    files.put(
        "events.csv",
        "event_id,security_id,type,date,status\nBID-7,JP1,acquisition,,undetermined\n");
    site =
        new Site(new LiveFixture(scratch, "2027-01-27T23:30:00Z", files), WebOptions.loopback(0));
    site.users.setPassword("approver", Site.PASSWORD);
    chromium = Chromium.start();
    page = chromium.browser().newContext().newPage();
    page.onPageError(complaints::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            complaints.add(message.text());
          }
        });
    page.navigate(site.server.address().toString());
    page.fill("[name=name]", "approver");
    page.fill("[name=password]", Site.PASSWORD);
    page.press("[name=password]", "Enter");
    page.waitForSelector("aside");
  }

  @AfterAll
  void stop() {
    chromium.close();
    site.close();
    assertThat(complaints).isEmpty();
  }

  @Test
  @Order(1)
  void beforeTheCutOffThereIsAPreview() {
    page.navigate(site.server.address() + REVIEW);
    follow("Preview the review");
    page.click("summary:text-is('Unconfirmed events')");
    // 8,500 dollars against a bound of 9,000.
    assertThat(page.innerText("main"))
        .contains(
            "Confidential",
            "NZN Power",
            "US2 <b>Power</b>",
            "-5.6%",
            "Changed since 2027-01-26",
            "BID-7 is undetermined");

    upload("prices_try.csv", "date,security_id,close\n2027-01-27,US2,11\n");
    assertThat(page.innerText("main"))
        .contains("with prices_try.csv", "+3.9%")
        .containsPattern("LARGE\\s+US2\\s+Verdict\\s+delete\\s+keep");

    page.fill("[name=as_of]", "2027-01-26");
    upload("prices_try.csv", "date,security_id,close\n2027-01-27,US2,dear\n");
    assertThat(page.innerText("[role=alert] + div")).contains("prices_try.csv", "dear");
    assertThat(page.inputValue("[name=as_of]")).isEqualTo("2027-01-26");

    assertThat(
            site.bearing("operator")
                .json("/api/v1" + REVIEW + "/preview?as_of=2027-01-26")
                .at("/changes")
                .findValuesAsText("security_id"))
        .contains("NZN")
        .doesNotContain("US2");
    assertThat(site.bearing("viewer").get("/api/v1" + REVIEW + "/preview").statusCode())
        .isEqualTo(403);
    assertThat(site.loggedIn("viewer").get(REVIEW).body()).doesNotContain("Preview");
  }

  @Test
  @Order(2)
  void changesAndHistoryGiveOldAndNewValues() {
    site.fixture
        .until("2027-02-03T12:00:00Z")
        .accepts("operator", "review amend", NAMED + " security=NZ1 action=set_fif fif=0.95")
        .accepts("admin", "review move", NAMED + " implement=2027-03-02");
    page.navigate(site.server.address() + REVIEW);
    assertThat(page.innerText("#tabs"))
        .contains("FIF amended from 1.00 to 0.95")
        .containsPattern("Update\\s+US2.*Shares from 1,000 to 850");

    follow("History");
    assertThat(page.innerText("#tabs"))
        .containsPattern(
            "2027-02-03.*2\\s+1\\s+operator\\s+WORLD\\s+NZ1\\s+FIF amended from 1.00 to 0.95")
        .contains("Implementation moved to 2027-03-02");
    page.selectOption("[name=from]", "1");
    page.click("button:text-is('Compare')");
    page.waitForSelector("h2:has-text('version 1 and version 3')");
    assertThat(page.innerText("#tabs"))
        .containsPattern("Implementation day\\s+2027-02-26\\s+2027-03-02")
        .containsPattern("NZ1 Power\\s+FIF\\s+1.00\\s+0.95");
    assertThat(site.bearing("operator").get("/api/v1" + REVIEW + "/differences?from=9").body())
        .contains("Its versions are 1, 2, 3");
  }

  @Test
  @Order(3)
  void theApprovedPackIsKeptUnderTheHashInItsAuditEntry() {
    Site.Visitor program = site.bearing("operator");
    String address = "/api/v1" + REVIEW + "/pack";
    assertThat(program.get(address).body()).contains("A draft");
    site.fixture
        .accepts("operator", "review submit", NAMED)
        .accepts("approver", "review approve", NAMED + " version=3");
    String approved = program.get(address).body();
    String hash = Sha256.of(approved.getBytes(StandardCharsets.UTF_8));
    assertThat(program.get("/api/v1/audit?action=decision.review.approve").body())
        .contains("pack_sha256", hash);
    assertThat(approved).doesNotContain("<b>Power", "src=", "href=");

    site.fixture
        .until("2027-02-05T12:00:00Z")
        .accepts("operator", "review amend", NAMED + " security=JPN action=drop");
    assertThat(program.get(address).body()).contains("A draft", "version 4");
    assertThat(program.get(address + "?version=3").body()).isEqualTo(approved);
    assertThat(program.get("/api/v1/packs/" + hash).body()).isEqualTo(approved);

    page.navigate(site.server.address() + REVIEW + "?tab=history");
    follow("Approved");
    assertThat(page.innerText("body"))
        .contains(
            "record of an approval",
            "2 March 2027",
            "NZN Power",
            "FIF amended from 1.00 to 0.95",
            "-5.6%")
        .containsPattern("approver\\s+Approved");
  }

  private void upload(String name, String text) {
    page.setInputFiles("input[type=file]", Market.write(scratch, Map.of(name, text)).resolve(name));
    page.waitForResponse(
        response -> response.request().method().equals("POST"),
        () -> page.click("form.upload button"));
    page.waitForLoadState();
  }

  private void follow(String link) {
    page.click("main a:text-is('%s')".formatted(link));
    page.waitForLoadState();
  }
}
