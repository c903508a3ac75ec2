package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Map;
import org.indexops.db.notice.NoticeStore;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What approvers are shown and offered, in a real browser. */
@Tag("slow")
class ControlsBrowserTest {
  private static Chromium chromium;
  private static Site site;
  private static Page approver;
  private static Page admin;

  @BeforeAll
  static void start(@TempDir Path scratch) {
    chromium = Chromium.start();
    site =
        new Site(
            new LiveFixture(
                scratch, "2027-02-10T12:00:00Z", Market.files("2027-01-25", "2027-03-05")),
            WebOptions.loopback(0));
    approver = logIn("approver");
    admin = logIn("admin");
  }

  @AfterAll
  static void stop() {
    chromium.close();
    site.close();
  }

  @Test
  void heldRowsAreShownOldAndNewAndOnlyAnotherApproverIsOfferedTheirApproval() {
    long batch =
        site.fixture
            .loadAs(
                "approver",
                Map.of(
                    "memberships_fix.csv",
                    "index_id,security_id,added,deleted\nWORLD,US2,2027-01-25,2027-06-15\n"))
            .batch();
    assertThat(open(approver, "/rules/" + batch))
        .contains("not in force")
        .doesNotContain("Approve rules");
    open(admin, "/definitions?tab=rules-and-members");
    follow(admin, "memberships (1 row)");
    assertThat(admin.innerText("#tabs"))
        .contains("WORLD US2", "deleted", "2027-06-15", "memberships_fix.csv");
    follow(admin, "Approve rules");
    assertThat(send(admin, "Agreed")).contains("are in force", "Approved by admin");
  }

  @Test
  void aCorrectionNamesWhatWasCorrectedAndItsDaysAreMarked() {
    site.fixture.loadAs(
        "inbox",
        Map.of(
            "prices_fix.csv",
            "date,security_id,close\n2027-02-03,US1,11\n2027-02-03,NZN,10.5\n",
            "events.csv",
            "event_id,security_id,type,date,amount\nD1,JP1,dividend,2027-02-09,0.1\nD2,JP1,dividend,2027-06-09,0.77\n"));
    assertThat(open(approver, "/corrections/WORLD/1?tab=what-was-corrected"))
        .contains("Amount was not given, and is 0.1", "nobody can tell who sent it")
        .doesNotContain("0.77");
    assertThat(approver.innerText("#tabs"))
        .containsPattern("US1\\s+2027-02-03\\s+close\\s+10\\s+11\\s+prices_fix.csv");
    follow(approver, "Decide correction");
    assertThat(approver.innerText("[role=note]")).contains("nobody can tell who sent it");
    approver.selectOption("[name=choice]", "restate");
    send(approver, "The vendor's error");
    site.fixture.until("2027-02-10T13:00:00Z");

    assertThat(
            new NoticeStore(site.fixture.engine().database().reader())
                .after(0).stream()
                    .filter(notice -> notice.name().equals("correction-1"))
                    .findFirst()
                    .orElseThrow()
                    .text())
        .contains("What was corrected", "US1 Power (US1)", "Closing price")
        .doesNotContain("NZN", "0.77");
    assertThat(site.bearing("viewer").json("/api/v1/indexes/WORLD/levels").get("items"))
        .filteredOn(level -> level.get("restated").asBoolean())
        .extracting(level -> level.get("date").asText())
        .contains("2027-02-03", "2027-02-09")
        .doesNotContain("2027-02-02");
    assertThat(open(approver, "/indexes/WORLD?tab=levels")).containsIgnoringCase("Restated");
  }

  @Test
  void aPublicReasonIsLabelledAndPreviewedBeforeAnythingIsDecided() {
    int version = version();
    assertThat(
            open(
                approver,
                "/decisions/review/amend?index=INFRA&period=2027-02&security=NZ1&action=drop"))
        .contains("Reason (public)");
    assertThat(send(approver, "Too <b>smal")).contains("Nothing is decided yet", "Too <b>smal");
    assertThat(send(approver, "Too small")).contains("Nothing is decided yet", "Too small");
    assertThat(version()).isEqualTo(version);
    send(approver, "Too small");
    assertThat(version()).isEqualTo(version + 1);
  }

  @Test
  void aDecisionThatNoIndexCanTakeIsNotOffered() {
    assertThat(open(admin, "/decisions"))
        .contains("Release close")
        .doesNotContain("Withhold close", "Approve quarter", "Set kind");
  }

  private static int version() {
    return site.fixture.operations().review("WORLD", YearMonth.of(2027, 2)).version();
  }

  private static Page logIn(String name) {
    site.users.setPassword(name, Site.PASSWORD);
    Page page = chromium.browser().newContext().newPage();
    page.navigate(site.server.address().toString());
    page.fill("[name=name]", name);
    page.fill("[name=password]", Site.PASSWORD);
    page.press("[name=password]", "Enter");
    page.waitForSelector("aside");
    return page;
  }

  private static String open(Page page, String path) {
    page.navigate(site.server.address() + path);
    return read(page);
  }

  private static void follow(Page page, String link) {
    page.click("main a:text-is('%s')".formatted(link));
    read(page);
  }

  private static String send(Page page, String reason) {
    page.fill("[name=reason]", reason);
    page.click("form.fields button.main");
    return read(page);
  }

  private static String read(Page page) {
    page.waitForLoadState();
    return page.innerText("main");
  }
}
