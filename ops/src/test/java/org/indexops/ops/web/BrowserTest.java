package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indexops.db.access.Credential;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole review in a real browser, by two people. */
@Tag("slow")
class BrowserTest {
  private static final String REVIEW = "/reviews/WORLD/2027-02";

  private final List<String> complaints = new ArrayList<>();
  @TempDir Path scratch;

  @Test
  void twoPeopleTakeAReviewThroughAClosure() {
    try (Chromium chromium = Chromium.start();
        Site site =
            new Site(
                new LiveFixture(
                    scratch, "2027-02-10T12:00:00Z", Market.files("2027-01-25", "2027-03-05")),
                WebOptions.loopback(0))) {
      Page first = logIn(chromium, site, "approver");
      assertThat(first.innerText(".matters"))
          .contains("WORLD · February 2027 review", "an operator to submit");
      follow(first, "Open");
      assertThat(first.innerText("#tabs")).contains("NZN Power");
      follow(first, "Notice");
      assertThat(first.frameLocator("iframe").locator("body").innerText()).contains("NZN Power");
      assertThat(decide(first, "Submit review", Map.of())).contains("is submitted");
      assertThat(first.innerText("main")).doesNotContain("Approve review", "Reject review");

      Page second = logIn(chromium, site, "admin");
      follow(second, "Open");
      assertThat(decide(second, "Approve review", Map.of())).contains("is approved");

      site.fixture.until("2027-02-26T12:00:00Z");
      assertThat(
              site.loggedIn("viewer")
                  .get(
                      site.loggedIn("viewer")
                          .get(REVIEW)
                          .body()
                          .replaceFirst("(?s).*<iframe src=\"([^\"]+).*", "$1"))
                  .body())
          .contains("NZN Power");
      first.navigate(site.server.address() + REVIEW);
      assertThat(first.innerText("header")).contains("Announced");
      decide(first, "Declare closure", Map.of("country", "NZ"));
      site.fixture.until("2027-02-27T12:00:00Z");
      first.reload();
      assertThat(first.innerText(".timeline")).contains("Postponed: New Zealand");
      assertThat(first.innerText("header")).contains("Partly implemented");
      Site.Visitor viewer = site.bearing("viewer");
      assertThat(viewer.get("/api/v1/calendar?q=postponement").body()).contains("Awaits a date");
      second.navigate(site.server.address() + "/indexes/WORLD");
      assertThat(second.innerText("#tabs")).contains("USN Power").doesNotContain("NZN Power");
      assertThat(second.locator(".chart canvas").count()).isEqualTo(1);

      decide(first, "Reopen market", Map.of("date", "2027-03-02"));
      assertThat(
              viewer
                  .json("/api/v1/calendar?q=postponement&from=2027-03-01")
                  .findValuesAsText("date"))
          .containsExactly("2027-03-02");
      assertThat(
              viewer
                  .get(
                      "/calendar.ics?token="
                          + site.tokens
                              .issue("viewer", Credential.Kind.FEED, "calendar", 1, "tester")
                              .secret())
                  .body())
          .containsPattern("DTEND;VALUE=DATE:20270303\\s+SUMMARY:WORLD: postponement 2027-02 NZ");
      site.fixture.until("2027-03-03T12:00:00Z");
      first.reload();
      assertThat(first.innerText(".timeline li:last-child")).contains("done", "2027-03-02");
      assertThat(first.innerText("header")).contains("Implemented");
      second.reload();
      follow(second, "NZN");
      assertThat(second.innerText("main")).contains("2027-03-02");

      second.navigate(site.server.address() + "/loads");
      second.setInputFiles(
          "input[type=file]",
          Market.write(scratch, Map.of("fx.csv", "date,currency,per_usd\n2027-03-03,EUR,dear\n"))
              .resolve("fx.csv"));
      second.click("form.upload button");
      assertThat(second.innerText("[role=alert] + div")).contains("fx.csv", "per_usd", "dear");
      assertThat(complaints).isEmpty();
    }
  }

  private Page logIn(Chromium chromium, Site site, String name) {
    site.users.setPassword(name, Site.PASSWORD);
    Page page = chromium.browser().newContext().newPage();
    page.onPageError(complaints::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            complaints.add(message.text());
          }
        });
    page.navigate(site.server.address().toString());
    page.fill("[name=name]", name);
    page.fill("[name=password]", Site.PASSWORD);
    page.press("[name=password]", "Enter");
    page.waitForSelector("aside");
    return page;
  }

  private static void follow(Page page, String link) {
    page.click("main a:text-is('%s')".formatted(link));
    page.waitForLoadState();
  }

  /** Returns what the console answers. */
  private static String decide(Page page, String button, Map<String, String> fields) {
    follow(page, button);
    fields.forEach((name, value) -> page.fill("[name=%s]".formatted(name), value));
    page.fill("[name=reason]", "As agreed");
    page.press("[name=reason]", "Enter");
    return page.innerText("[role=status], [role=alert]");
  }
}
