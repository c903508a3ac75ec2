package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.indexops.ops.Output;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.ops.live.PrivateMarket;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console's buttons that correct or withdraw an earlier decision. */
@Tag("slow")
class TakingBackTest {
  private static final String REVIEW = "/reviews/WORLD/2027-02";

  @TempDir Path scratch;

  @Test
  void anApprovalIsWithdrawnAndAClosureCorrectedAndWithdrawn() {
    LiveFixture fixture =
        new LiveFixture(scratch, "2027-02-12T09:00:00Z", Market.files("2027-01-28", "2027-02-16"));
    try (Site site = new Site(fixture, WebOptions.loopback(0))) {
      fixture.approved("2027-02");
      Site.Visitor approver = site.loggedIn("approver");

      approver.press(REVIEW, "Withdraw approval of review");
      assertThat(fixture.next("review/WORLD/2027-02").detail()).contains("to approve version 1");

      approver.press(REVIEW, "Approve review");
      fixture
          .until("2027-02-13T09:00:00Z")
          .accepts("al", "closure declare", "country=NZ date=2027-02-26");
      approver.press(REVIEW, "Correct closure of New Zealand", "reopens", "2027-03-03");
      assertThat(notices(fixture)).anyMatch(text -> text.contains("Wednesday 3 March 2027"));

      approver.press(REVIEW, "Withdraw closure of New Zealand");
      assertThat(fixture.export().files()).anyMatch(name -> name.endsWith("-NZ-withdrawn.txt"));
    }
  }

  @Test
  void aFreezeConsultationIsAmendedAndWithdrawn() {
    LiveFixture fixture = new LiveFixture(scratch, "2027-07-05T09:00:00Z", PrivateMarket.files(1));
    try (Site site = new Site(fixture, WebOptions.loopback(0))) {
      String page = "/private/PRIVATE?tab=freeze-reviews";
      fixture.accepts("chair", "freeze consult", "index=PRIVATE period=2027 closes=2027-12-20");

      site.loggedIn("approver").press(page, "Amend consultation", "closes", "2027-07-27");
      assertThat(notices(fixture)).anyMatch(text -> text.contains("Tuesday 27 July 2027"));

      site.loggedIn("approver").press(page, "Withdraw consultation");
      assertThat(notices(fixture)).anyMatch(text -> text.contains("has withdrawn"));
    }
  }

  private static List<String> notices(LiveFixture fixture) {
    Output out =
        fixture.until(fixture.operations().status().now().plusSeconds(60).toString()).export();
    return out.files().stream()
        .filter(name -> name.endsWith(".txt"))
        .map(name -> out.text(name).replaceAll("\\s+", " "))
        .toList();
  }
}
