package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code run} promises about homes, stops and the audit trail. */
@Tag("slow")
class RunTest {
  @TempDir Path folder;

  @Test
  void aRunInPartsGivesWhatOneRunGives() {
    Path sample = Path.of("../sample");
    Path home = folder.resolve("home");
    Output whole = run(0, sample, "2024-06-28", "whole");
    // Between announcement and implementation, then while Japan's changes wait.
    run(0, sample, "2024-05-22", "parts", "--home", home);
    Output waiting = run(0, sample, "2024-05-31", "parts", "--home", home);
    assertThat(waiting.lines("steps.csv", "index_id", "kind", "period", "step", "status"))
        .contains("WORLD review 2024-05 implement postponed");
    Output parts = run(0, sample, "2024-06-28", "parts", "--home", home);

    assertThat(parts.results())
        .isEqualTo(whole.results())
        .containsKeys(
            "notices/2024-05-17-WORLD-review-2024-05.html",
            "notices/2024-05-31-WORLD-postponement-2024-05-JP.txt",
            "notices/2024-06-03-WORLD-postponement-2024-05-JP-confirmed.txt");
    String notice = "notices/2024-05-17-WORLD-review-2024-05.txt";
    Path quoted = parts.folder().resolve(notice);
    assertThat(Invocation.of("audit", "verify", "--home", home, "--notice", quoted).exit())
        .isZero();
    assertThat(whole.text(notice)).contains("WORLD-INFRA").doesNotContain("WORLD-HEDGED");
    assertThat(Invocation.of("audit", "verify", whole.folder(), "--notice", quoted).exit()).isOne();
    assertThat(Invocation.of("audit", "replicate", "WORLD", "--home", home).out())
        .contains("all match");
    String trail = parts.text("audit.jsonl");
    assertThat(trail)
        .containsOnlyOnce("\"action\":\"review.implement\",\"subject\":\"review/WORLD/2024-05\"")
        .contains("\"automatic\":true");
    assertThat(run(0, sample, "2024-06-28", "parts", "--home", home).text("audit.jsonl"))
        .isEqualTo(trail);
    assertThat(Invocation.of("audit", "verify", "--home", home).out())
        .contains("intact: " + trail.lines().count() + " entries");
  }

  @Test
  void aHeldCloseGoesOnOnceThePriceIsCorrected() throws IOException {
    Path input = copy("hold-pence-as-pounds");
    Path home = folder.resolve("home");
    run(3, input, "2021-03-02", "out", "--home", home);
    Files.writeString(
        input.resolve("prices.csv"),
        "date,security_id,close\n2021-03-01,ACME,612.4\n2021-03-02,ACME,459.3\n");
    assertThat(
            run(0, input, "2021-03-02", "out", "--home", home)
                .lines("levels.csv", "date", "variant", "level"))
        .contains("2021-03-02 price 75");
  }

  @Test
  void anAcceptedMoveIsPublishedAndItsTrailShowsTampering() throws IOException {
    Output out = run(0, copy("hold-pence-as-pounds"), "2021-03-02", "out", "--accept-price-moves");
    assertThat(out.lines("levels.csv", "date")).contains("2021-03-02");
    assertThat(out.text("audit.jsonl")).contains("ACME moved -99.0%");
    assertThat(Invocation.of("audit", "verify", out.folder()).exit()).isZero();
    Files.writeString(
        out.folder().resolve("audit.jsonl"), out.text("audit.jsonl").replace("-99.0%", "-9.0%"));
    assertThat(Invocation.of("audit", "verify", out.folder()).err())
        .contains("does not match its hash");
  }

  @Test
  void badDataStopsAtItsDayAndKeepsTheDaysBefore() throws IOException {
    Path input = copy("hold-pence-as-pounds");
    Files.writeString(
        input.resolve("prices.csv"),
        "date,security_id,close\n2021-03-01,ACME,600\n2021-03-04,ACME,500\n");
    Files.writeString(
        input.resolve("events.csv"),
        "event_id,security_id,type,date,new_shares,old_shares,other_security_id\nE1,ACME,spin_off,2021-03-04,1,1,KID\n");
    Invocation run =
        Invocation.of("run", input, "--until", "2021-03-05", "--out", folder.resolve("out"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("KID needs a price on or before 2021-03-04");
    assertThat(new Output(folder.resolve("out")).lines("levels.csv", "date"))
        .containsOnly("2021-03-01", "2021-03-02", "2021-03-03");
  }

  private Output run(int exit, Path input, String until, String out, Object... more) {
    Invocation run =
        Invocation.of(
            Stream.concat(
                    Stream.<Object>of("run", input, "--until", until, "--out", folder.resolve(out)),
                    Stream.of(more))
                .toArray());
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    return new Output(folder.resolve(out));
  }

  private Path copy(String name) throws IOException {
    Path copy = Files.createDirectory(folder.resolve(name));
    try (Stream<Path> files = Files.list(CasesTest.CASES.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy;
  }
}
