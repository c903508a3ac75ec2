package org.indexops.ops.live;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.output.Digest;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.audit.TrailHead;
import org.indexops.db.evidence.InputLine;
import org.indexops.db.evidence.Provenance;
import org.indexops.ops.Invocation;
import org.indexops.ops.Output;
import org.indexops.reports.audit.AuditArchive;
import org.indexops.reports.audit.LevelReplication;
import org.indexops.reports.audit.ReplicatedResult;
import org.indexops.reports.audit.ReviewReplication;
import org.indexops.reports.explain.Evidence;
import org.indexops.reports.explain.ExplainLevel;
import org.indexops.reports.explain.ExplainMembership;
import org.indexops.reports.explain.LevelExplanation;
import org.indexops.reports.explain.MembershipExplanation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Explanations, replication and archives, on a store with an amended review and a restatement. */
@Tag("slow")
class EvidenceTest {
  private static final IndexId WORLD = new IndexId("WORLD");
  private static final LocalDate WED_2027_01_06 = LocalDate.of(2027, 1, 6);
  private static final YearMonth FEBRUARY = YearMonth.of(2027, 2);

  @TempDir Path scratch;

  @Test
  void aMoveIsTakenApartDownToItsLines() {
    Map<String, String> files = CorrectionsTest.halvedOnWednesday();
    files.computeIfPresent("securities.csv", (name, text) -> text.replace("NZ,USD", "NZ,NZD"));
    files.put("fx.csv", "date,currency,per_usd\n2027-01-04,NZD,1\n2027-01-06,NZD,1.25\n");
    files.put("events.csv", CorrectionsTest.EVENTS + "D,US2,dividend,2027-01-06,,,0.4,confirmed\n");
    files.put("withholding.csv", "country,rate\nUS,0.25\n");
    try (LiveFixture fixture = new LiveFixture(scratch, CorrectionsTest.FRIDAY_NIGHT, files)) {
      LevelExplanation day = new ExplainLevel(context(fixture), WORLD, WED_2027_01_06).in(null);
      // A quarter each: US1 halves, NZ1 loses a fifth in dollars, and US2 pays 4%, or 3% net.
      assertThat(day.parts())
          .map(
              part ->
                  part.security()
                      + " "
                      + Math.round(part.basisPoints().price())
                      + " "
                      + Math.round(part.basisPoints().net()))
          .containsExactly("US1 -1250 -1250", "NZ1 -500 -500", "US2 0 75", "JP1 0 0");
      assertThat(day.unexplained().net()).isCloseTo(0, within(1e-9));
      assertThat(day.parts().get(0).after().source()).isEqualTo(new InputLine(1, "prices.csv", 16));
      assertThat(day.parts().get(2).events())
          .map(Evidence::source)
          .containsExactly(
              new InputLine(1, "events.csv", 2), new InputLine(1, "withholding.csv", 2));
      assertThat(day.rates())
          .containsExactly(
              new LevelExplanation.Rate(
                  "NZD",
                  1,
                  new InputLine(1, "fx.csv", 2),
                  1.25,
                  new InputLine(1, "fx.csv", 3),
                  null));

      fixture.load(Map.of("prices_fix.csv", CorrectionsTest.PRICES + "2027-01-06,US1,10\n"));
      assertThat(new ExplainLevel(context(fixture), WORLD, WED_2027_01_06).in("usd"))
          .isEqualTo(day);
      fixture.accepts("approver", "correction decide", "index=WORLD number=1 choice=restate");
      LevelExplanation restated =
          new ExplainLevel(context(fixture), WORLD, WED_2027_01_06).in(null);
      assertThat(restated.move().price()).isCloseTo(-500, within(1e-9));
      assertThat(restated.firstPublished()).isEqualTo(day.level());
      assertThat(restated.parts())
          .map(part -> part.after().source())
          .contains(new InputLine(2, "prices_fix.csv", 2));
      assertThatThrownBy(
              () -> new ExplainLevel(context(fixture), WORLD, LocalDate.of(2027, 1, 11)).in(null))
          .hasMessageContaining("no close on 2027-01-11");
    }
  }

  @Test
  void anAmendedReviewIsExplainedReplicatedAndArchived() throws IOException {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, "2027-02-10T01:00:00Z", Market.files("2027-01-04", "2027-03-02"))) {
      fixture
          .accepts("amender", "review amend", "index=WORLD period=2027-02 security=USN action=drop")
          .approved("2027-02");
      assertThat(membership(fixture, "2027-02-09").review()).isNull();
      fixture.downUntil("2027-02-12T22:30:00Z").downUntil("2027-03-02T01:00:00Z");
      fixture.load(Map.of("prices_fix.csv", CorrectionsTest.PRICES + "2027-02-26,NZ1,12\n"));
      fixture.accepts("approver", "correction decide", "index=WORLD number=1 choice=restate");

      MembershipExplanation parent = requireNonNull(membership(fixture, "2027-03-01").parent());
      MembershipExplanation.Reviewed review = requireNonNull(parent.review());
      assertThat(parent.held()).isNull();
      assertThat(review.overrides()).map(Provenance.Overridden::actor).containsExactly("amender");
      assertThat(requireNonNull(review.withoutOverrides()).verdict())
          .isEqualTo(Decision.Verdict.ADD);
      assertThat(parent.inputs())
          .map(Evidence::source)
          .contains(new InputLine(1, "securities.csv", 6), new InputLine(1, "memberships.csv", 6));

      assertThat(replicas(fixture))
          .allMatch(ReplicatedResult::matches)
          .map(ReplicatedResult::kind)
          .contains(
              ReplicatedResult.Kind.LEVELS,
              ReplicatedResult.Kind.RESTATED_LEVELS,
              ReplicatedResult.Kind.SELECTION,
              ReplicatedResult.Kind.IMPLEMENTATION);
      archiveShowsTampering(fixture);

      asSuperuser(
          fixture,
          "update index_level set net = 99 where business_date = '2027-02-26' and index_id = 'INFRA'");
      asSuperuser(
          fixture,
          "update decision set verdict = 'exclude' where security_id = 'JPN' and index_id = 'INFRA'");
      assertThat(replicas(fixture))
          .flatMap(ReplicatedResult::differences)
          .anyMatch(
              line ->
                  line.startsWith("INFRA USD net on 2027-02-26: published 99.0, replicated 100"))
          .anyMatch(line -> line.startsWith("INFRA JPN: published exclude"));
      // The fixture ends by holding the worker's memory to the tables.
      asSuperuser(
          fixture,
          "update decision set verdict = 'add' where security_id = 'JPN' and index_id = 'INFRA'");
    }
  }

  @Test
  void theHeadOnANoticeShowsACutTrail() {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, "2027-01-20T01:00:00Z", Market.files("2027-01-04", "2027-01-20"))) {
      Output out = fixture.export();
      String notice = "notices/2027-01-14-WORLD-gics-2027-01-second";
      TrailHead head = TrailHead.in(out.text(notice + ".txt")).orElseThrow();
      assertThat(TrailHead.in(out.text(notice + ".html"))).contains(head);
      assertThat(Invocation.of("audit", "verify", out.folder(), "--head", head).exit()).isZero();
      assertThat(
              Invocation.of(
                      "audit", "verify", out.folder(), "--head", head.seq() + ":" + "a".repeat(64))
                  .err())
          .contains("Entry " + head.seq() + " does not have the hash");

      asSuperuser(fixture, "delete from audit_entry where seq >= " + head.seq());
      AuditTrail trail = new AuditTrail(fixture.engine().database().reader());
      assertThat(trail.verify().intact()).isTrue();
      assertThat(trail.verify(List.of(head)).broken().orElseThrow())
          .startsWith("Entry " + head.seq() + " is missing: the trail was cut");
    }
  }

  private void archiveShowsTampering(LiveFixture fixture) throws IOException {
    Path zip = scratch.resolve("review.zip");
    TrailHead head =
        AuditArchive.ofReview(new ReviewRecord(context(fixture), ReviewId.ofFamily(FEBRUARY)))
            .write(fixture.engine().database(), fixture.engine().families(), zip, "auditor");
    assertThat(Invocation.of("audit", "verify", zip, "--head", head).exit()).isZero();
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      Output archive = new Output(files.getPath("/"));
      assertThat(archive.lines("judgements.csv", "actor", "decision"))
          .contains(
              "amender review amend", "approver review approve", "approver correction decide");
      assertThat(archive.lines("disregarded.csv", "table", "id", "date", "value", "why"))
          .containsExactly("prices NZ1 2027-02-26 10 Replaced in batch 2");
      assertThat(archive.lines("levels.csv", "date", "index_id", "level", "first_published"))
          .contains("2027-02-26 WORLD 105 100");
      assertThat(archive.lines("rules.csv", "key", "value")).contains("review_notice_days 10");
      assertThat(archive.lines("inputs.csv", "file", "loaded_by", "sha256"))
          .contains(
              "prices_fix.csv loader " + Digest.of(CorrectionsTest.PRICES + "2027-02-26,NZ1,12\n"));
      assertThat(archive.text("notices/2027-03-02-WORLD-correction-1.txt")).contains("+500.00");
      Files.writeString(
          files.getPath("judgements.csv"),
          archive.text("judgements.csv").replace("amender", "someone"));
    }
    assertThat(Invocation.of("audit", "verify", zip).err()).contains("judgements.csv was changed");
  }

  private static void asSuperuser(LiveFixture fixture, String statement) {
    fixture
        .engine()
        .database()
        .write(
            sql -> {
              sql.execute("set local session_replication_role = replica");
              assertThat(sql.execute(statement)).isPositive();
            });
  }

  static List<ReplicatedResult> replicas(LiveFixture fixture) {
    FamilyContext context = context(fixture);
    return Stream.concat(
            new LevelReplication(context, LocalDate.EPOCH, context.lastClosed()).run().stream(),
            ReviewReplication.between(context, LocalDate.EPOCH, context.lastClosed()).stream())
        .toList();
  }

  private static MembershipExplanation membership(LiveFixture fixture, String day) {
    return new ExplainMembership(context(fixture), new SecurityId("USN"), LocalDate.parse(day))
        .in(new IndexId("INFRA"));
  }

  private static FamilyContext context(LiveFixture fixture) {
    return fixture.engine().families().open(fixture.engine().database().reader(), WORLD);
  }
}
