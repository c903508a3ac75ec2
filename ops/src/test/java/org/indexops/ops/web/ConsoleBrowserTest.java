package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Response;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.indexops.db.access.Role;
import org.indexops.ops.Invocation;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.ops.web.access.Users;
import org.indexops.ops.web.http.Route;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Audit, accounts, mistakes and accessibility, on one service and in one browser. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConsoleBrowserTest {
  /**
   * Floating-point noise, a name from Java, a column's name before its value, or a status's name.
   */
  private static final Pattern RAW =
      Pattern.compile(
          "\\d,\\d{3},\\d{3}\\.\\d{4}|\\.\\d*(99999999|00000000)\\d|\\wException\\b|\\b(new|old)_shares \\d|Bad request|Unprocessable");

  private Path scratch;
  private Chromium chromium;
  private Site site;
  private Page page;

  @BeforeAll
  void start(@TempDir Path folder) {
    scratch = folder;
    chromium = Chromium.start();
    Map<String, String> files = Market.files("2027-01-25", "2027-02-26");
    files.merge(
        "indexes.yaml",
        "  - {id: PRIVATE, methodology: msci-private-infrastructure, base_date: 2026-11-30, parameters: {private_data_due_days: 20, private_publish_days: 50}}\n",
        String::concat);
    files.put("private_assets.csv", "asset_id,portfolio_id,sector\nAIRPORT,FUND,Airports\n");
    files.put(
        "private_valuations.csv",
        "asset_id,period_end,equity_value\nAIRPORT,2026-11-30,1000\nAIRPORT,2026-12-31,1070\n");
    files.put(
        "events.csv",
        "event_id,security_id,type,date,new_shares,old_shares,price\nR1,US1,rights,2027-02-11,4,5,8\n");
    site =
        new Site(new LiveFixture(scratch, "2027-02-03T12:00:00Z", files), WebOptions.loopback(0));
    site.fixture.load(
        Map.of(
            "indexes.yaml",
            files.get("indexes.yaml").replace("{id: WORLD,", "{id: WORLD, name: Globe,")));
    site.fixture.approved("2027-02");
    site.fixture.load(Map.of("prices_fix.csv", "date,security_id,close\n2027-01-27,US1,11.11\n"));
    site.users.setPassword("admin", Site.PASSWORD);
    page = chromium.browser().newContext().newPage();
    open("/login");
    page.fill("[name=name]", "admin");
    page.fill("[name=password]", Site.PASSWORD);
    press("Log in");
  }

  @AfterAll
  void stop() {
    if (site != null) {
      site.close();
    }
    if (chromium != null) {
      chromium.close();
    }
  }

  @Test
  void anAuditorVerifiesTheTrailAndTakesItAway() {
    open("/audit");
    String head = page.innerText("#head");
    Path csv = download("Download CSV");
    Invocation wrong = Invocation.of("audit", "verify", csv);
    assertThat(wrong.err()).contains("wrong file", "Audit page's CSV").doesNotContain("broken");
    assertThat(wrong.exit()).isEqualTo(2);

    press("Verification");
    assertThat(verified(head)).contains("is intact", "contains the head");
    assertThat(verified("1:" + "0".repeat(64))).contains("is broken", "Entry 1 ");
    assertThat(
            Invocation.of("audit", "verify", download("Download audit.jsonl"), "--head", head)
                .out())
        .contains("is intact");

    press("Evidence archive");
    page.selectOption("[name=index]", "WORLD");
    page.fill("[name=review]", "February");
    press("Download the archive");
    assertThat(page.innerText("[role=alert]")).contains("a month such as");
    assertThat(page.inputValue("[name=review]")).isEqualTo("February");
    page.fill("[name=review]", "2027-02");
    assertThat(
            Invocation.of("audit", "verify", download("Download the archive"), "--head", head)
                .out())
        .contains("is intact")
        .doesNotContain("Only the trail");

    open("/loads");
    assertThat(Invocation.of("audit", "verify", download("Export all results")).out())
        .contains("is intact", "Only the trail was checked");
  }

  @Test
  void anEntryWithNoBusinessDateCountsForTheDayItWasWritten() {
    Site.Visitor program = site.bearing("operator");
    LocalDate written =
        LocalDate.parse(
            program
                .json("/api/v1/audit?subject=batch/1")
                .at("/items/0/written_at")
                .asText()
                .substring(0, 10));
    open("/audit?action=load&from=%s&to=%s".formatted(written, written));
    assertThat(page.innerText("#tabs")).contains("batch/1");
    open("/audit?action=load&from=" + written);
    assertThat(page.innerText("#tabs")).contains("batch/1");
    open("/audit?action=load&to=" + written.minusDays(1));
    assertThat(page.innerText("#tabs")).contains("Nothing matches");
  }

  @Test
  void anApprovalHasOneRecord() {
    open("/audit?tab=approvals");
    press("WORLD · February 2027 review");
    assertThat(page.innerText(".facts"))
        .containsPattern("Version\\s+1\\s+Approver\\s+approver\\s+When\\s+2027-02-0");
    assertThat(page.innerText("main"))
        .containsSubsequence("operator", "Submit", "approver", "Approve");
    assertThat(page.innerText("#tabs")).contains("securities.csv").doesNotContain("prices_fix.csv");
    assertThat(
            site.loggedIn("operator")
                .get(page.getAttribute("a:text-is('The pack as approved')", "href"))
                .body())
        .contains("NZN");

    site.fixture.accepts("operator", "definition submit", "family=WORLD effective=2027-03-31");
    int version = 2;
    site.fixture
        .accepts("approver", "definition approve", "family=WORLD version=" + version)
        .accepts("approver", "correction decide", "index=WORLD number=1 choice=do_not_restate");
    open("/audit?tab=approvals");
    press("WORLD · Definition " + version);
    assertThat(page.innerText("main")).contains("up to batch 2", "Submit");
    open("/audit?tab=approvals");
    press("WORLD · Correction 1");
    assertThat(page.innerText("main")).contains("up to batch 3", "prices_fix.csv");
  }

  @Test
  void reloadingRepeatsNothing() {
    open("/account");
    page.fill("[name=label]", "reloaded");
    press("New API token");
    assertThat(page.innerText(".secret")).startsWith("ixo_");
    page.reload();
    assertThat(page.locator(".secret").count()).isZero();
    assertThat(page.locator("td:text-is('reloaded')").count()).isEqualTo(1);
    page.click("tr:has-text('reloaded') a");
    press("Revoke");
    assertThat(page.innerText("[role=status]")).contains("is revoked");

    open("/loads");
    page.setInputFiles(
        "input[type=file]",
        Market.write(
                scratch, Map.of("prices_march.csv", "date,security_id,close\n2027-03-01,US1,10\n"))
            .resolve("prices_march.csv"));
    press("Load");
    assertThat(page.innerText("main")).contains("prices_march.csv");
    assertThat(page.reload().request().method()).isEqualTo("GET");
  }

  @Test
  void aResetIsConfirmedOnceAndLiftsALockout() {
    site.users.addWithoutPassword("forgetful", Role.VIEWER, "tester");
    Site.Visitor user = site.stranger();
    for (int i = 0; i < 5; i++) {
      user.submit("/login", "name", "forgetful", "password", "wrong");
    }
    assertThat(user.submit("/login", "name", "forgetful", "password", "wrong").statusCode())
        .isEqualTo(429);

    open("/users");
    page.click("tr:has-text('forgetful') :text-is('Reset password')");
    assertThat(page.innerText("h1")).isEqualTo("Reset the password of forgetful?");
    press("Reset password");
    String password = page.innerText(".secret");
    page.reload();
    assertThat(user.submit("/login", "name", "forgetful", "password", password).statusCode())
        .isEqualTo(303);

    page.click("tr:has-text('forgetful') :text-is('Disable')");
    assertThat(site.users.all()).contains(new Users.Account("forgetful", Role.VIEWER, false));
    press("Disable");
    assertThat(site.users.all()).contains(new Users.Account("forgetful", Role.VIEWER, true));
  }

  @Test
  void aMistakeGivesTheFormBackWithItsValues() {
    for (String reserved : List.of("Owner", "inbox")) {
      open("/users");
      page.fill("[name=name]", reserved);
      page.selectOption(".toolbar [name=role]", "approver");
      press("Add user");
      assertThat(page.innerText("[role=alert]")).contains("reserved");
      assertThat(page.inputValue("[name=name]")).isEqualTo(reserved);
      assertThat(page.inputValue(".toolbar [name=role]")).isEqualTo("approver");
    }
    assertThat(page.reload().request().method()).isEqualTo("GET");

    page.click("tr:has(td:text-is('admin')) :text-is('Disable')");
    press("Disable");
    assertThat(page.innerText("[role=alert]")).contains("last admin");

    open("/decisions/review/submit?index=WORLD");
    page.fill("[name=period]", "February");
    page.fill("[name=reason]", "As agreed");
    press("Submit review");
    assertThat(page.innerText("[role=alert]")).contains("February").doesNotContainPattern(RAW);
    page.fill("[name=period]", "2027-02");
    page.fill("[name=reason]", " ");
    press("Submit review");
    assertThat(page.innerText("[role=alert]")).contains("a reason").doesNotContainPattern(RAW);
    assertThat(page.inputValue("[name=period]")).isEqualTo("2027-02");

    open("/explain/WORLD/securities/US1");
    page.fill("[name=date]", "2020-01-06");
    press("Show");
    assertThat(page.innerText("[role=alert]")).contains("shown without");
    assertThat(page.inputValue("[name=date]")).isEqualTo("2020-01-06");

    assertThat(open("/audit?actor=approver&from=soon").status()).isEqualTo(400);
    assertThat(page.innerText("main")).contains("expected a date", "decision.review.approve");
  }

  @Test
  void aClientReadsAnEventsTermsInWords() {
    open("/events?tab=announcements");
    assertThat(page.innerText("#tabs")).contains("4 new shares for every 5 held; at a price of 8");
    assertThat(
            site.bearing("viewer")
                .get(
                    "/api/v1/notices/"
                        + site.bearing("viewer")
                            .json("/api/v1/notices?q=rights")
                            .at("/items/0/notice_id"))
                .body())
        .contains("4 new shares for every 5 held")
        .doesNotContainPattern(RAW);
  }

  /** Every page's route and each of its tabs, so a new page is checked without being listed. */
  @Test
  void everyPageIsAccessibleAndShowsNoRawText() {
    String approval =
        site.bearing("operator").json("/api/v1/approvals").at("/items/0/entry").asText();
    Deque<String> waiting =
        new ArrayDeque<>(
            List.of("/nowhere", "/users?confirm=reset&user=viewer", "/calendar?year=2027"));
    site.server.routes().stream()
        .filter(route -> route.description() == null && route.method().name().equals("GET"))
        .map(Route::path)
        .filter(path -> !path.matches("/assets/.*|.*/backtest"))
        // One template makes every decision's form, and these have each kind of box.
        .filter(
            path ->
                !path.matches(
                    "/decisions/(?!review/(amend|move)|event/declare|warning/acknowledge|correction/decide).*"))
        .map(
            path ->
                path.replace("{index}", path.startsWith("/private") ? "PRIVATE" : "WORLD")
                    .replace("{period}", path.startsWith("/private") ? "2026-Q4" : "2027-02")
                    .replace("{security}", "US1")
                    .replace("{version}", "2")
                    .replace("{entry}", approval)
                    .replaceAll("\\{\\w+}", "1"))
        .forEach(waiting::add);
    Set<String> seen = new HashSet<>(waiting);
    List<String> faults = new ArrayList<>();
    while (!waiting.isEmpty()) {
      String path = waiting.remove();
      Response response = open(path);
      int status = response.status();
      if (!response.headers().get("content-security-policy").contains("script-src")) {
        // A notice or a report, which is no page of the console and runs no script.
        continue;
      }
      if (status >= 500
          || (status >= 400
              && !path.matches("/nowhere|/rules/1|/parallel/report|.*/(notice|html).*"))) {
        faults.add(path + " answers " + status);
      }
      Axe.violations(page).forEach(violation -> faults.add(path + " " + violation));

      // An audit entry's detail is the record as it was hashed.
      page.locator(".machine").evaluateAll("cells => cells.forEach(cell => cell.remove())");
      RAW.matcher(page.innerText("main"))
          .results()
          .forEach(raw -> faults.add(path + " shows " + raw.group()));

      page.locator(".tabs a:not([aria-current])").all().stream()
          .map(tab -> tab.getAttribute("href").replace("#tabs", ""))
          .filter(tab -> !path.contains("tab=") && seen.add(tab))
          .forEach(waiting::add);
    }

    assertThat(faults).isEmpty();
  }

  private String verified(String head) {
    page.fill("[name=head]", head);
    press("Verify the whole trail");
    return page.innerText(".note:has-text('The audit trail is')");
  }

  private Response open(String path) {
    return page.navigate(site.server.address() + path);
  }

  /** Waits for the page that it leads to. */
  private void press(String label) {
    page.evaluate("window.left = true");
    page.click("main :is(a, button):text-is('%s')".formatted(label));
    page.waitForCondition(this::hasArrived);
  }

  private boolean hasArrived() {
    try {
      return (boolean) page.evaluate("!window.left && document.readyState === 'complete'");
    } catch (PlaywrightException stillLeaving) {
      return false;
    }
  }

  private Path download(String label) {
    Download file = page.waitForDownload(() -> page.click("main :text-is('%s')".formatted(label)));
    Path saved = scratch.resolve(file.suggestedFilename());
    file.saveAs(saved);
    return saved;
  }
}
