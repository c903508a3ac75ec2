package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.ops.Output;
import org.indexops.reports.explain.Evidence;
import org.indexops.reports.explain.ExplainLevel;
import org.indexops.reports.explain.LevelExplanation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands and files that speak of the same events. Every price is 10 dollars. */
@Tag("slow")
class EventInputsTest {
  private static final String EVENTS =
      """
      event_id,security_id,type,date,amount,currency
      D1,US2,dividend,2027-01-07,0.1,
      E1,US1,acquisition,2027-01-26,1100,USc
      """;

  @TempDir Path scratch;

  @Test
  void aDecisionOutlastsTheRunningFileAndAnIdStaysWithItsEvent() {
    Map<String, String> files = Market.files("2027-01-05", "2027-01-29");
    files.put("events.csv", EVENTS);
    files.put("fx.csv", "date,currency,per_usd\n2027-01-05,EUR,0.8\n2027-01-14,EUR,0.5\n");
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-01-12T23:00:00Z", files)) {
      fixture.accepts("al", "event cancel", "event=E1");
      assertThat(
              fixture
                  .load(Map.of("events.csv", EVENTS + "D2,US2,dividend,2027-01-14,0.2,EUR\n"))
                  .warnings())
          .anyMatch(warning -> warning.contains("passed over") && warning.contains("E1"));

      String dividend = "event=D1 security=US2 type=dividend amount=0.1 effective=";
      fixture
          .refuses(
              "al",
              "event declare",
              "event=D1 security=US1 type=split effective=2027-01-20 new_shares=2 old_shares=1",
              "already the id of US2's dividend")
          .refuses("al", "event declare", dividend + "2027-01-21", "was implemented on 2027-01-07")
          .refuses(
              "al",
              "event declare",
              dividend.replace("=dividend", "=special_dividend") + "2027-01-07",
              "--status")
          .refuses(
              "al",
              "event declare",
              "event=D2 security=US2 type=dividend effective=2027-01-14 amount=0.25",
              "--currency")
          .accepts(
              "al",
              "event declare",
              "event=D2 security=US2 type=dividend effective=2027-01-14 amount=25 currency=EUc")
          .until("2027-01-15T12:00:00Z");

      Output out = fixture.export();
      assertThat(out.lines("event_announcements.csv", "event_id", "stage", "terms"))
          .containsExactly(
              "E1 expected amount 1100; currency USC", "E1 cancelled amount 1100; currency USC");
      assertThat(
              DailyFilesTest.written(fixture, scratch)
                  .lines("2027-01-13/advance_events.csv", "event_id", "status", "terms"))
          .contains("D2 confirmed amount 25; currency EUC");
      // 25 euro cents are half a dollar on the ex-date, and four shares cost 40: 125 basis points.
      LevelExplanation.Part part =
          new ExplainLevel(
                  fixture
                      .engine()
                      .families()
                      .holding(fixture.engine().database().reader(), "WORLD"),
                  new IndexId("WORLD"),
                  LocalDate.of(2027, 1, 14))
              .in(null)
              .parts()
              .get(0);
      assertThat(part.basisPoints().gross()).isCloseTo(125, within(1e-9));
      assertThat(part.events())
          .extracting(Evidence::fact)
          .anyMatch(fact -> fact.endsWith("amount 25 EUC (0.5 USD)"));
    }
  }
}
