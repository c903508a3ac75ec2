package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PrivateRunTest {
  @TempDir Path folder;

  @Test
  void aLateProviderIsReportedAsANumberedSubmission() {
    Invocation run =
        Invocation.of(
            "run",
            CasesTest.CASES.resolve("private-returns"),
            "--until",
            "2022-11-30",
            "--out",
            folder);
    Output out = new Output(folder);

    assertThat(run.err()).contains("PRIVATE: 3 publications");
    assertThat(out.lines("private_submissions.csv", "quarter", "submission", "kind", "received_on"))
        .containsExactly("2022-Q3 1 late_valuations 2022-10-14");
    assertThat(out.lines("private_restatements.csv", "segment", "month", "submissions"))
        .containsExactly("Global 2022-04 1", "Global 2022-05 1", "Global 2022-06 1");
    assertThat(Double.valueOf(out.table("private_restatements.csv").get(0).get("basis_points")))
        .isCloseTo(10_000 * (12.0 / 790 - 22.0 / 590), within(1e-8));
    assertThat(out.lines("warnings.csv", "date", "kind"))
        .contains("2022-11-29 revealing_restatement", "2022-11-29 revealing_remainder");
    assertThat(run.err())
        .contains("The restatement of Global between 2022-04 and 2022-06 would reveal");
    assertThat(out.text("notices/2022-11-29-PRIVATE-private-2022-Q3-results.txt"))
        .containsPattern("The\\s+cause\\s+is\\s+late\\s+data");
    assertThat(out.lines("steps.csv", "status")).containsOnly("done");
    assertThat(out.results().values()).noneMatch(text -> text.contains("LATE"));
  }

  @Test
  void theCommandsShowExplainAndReplicateAPublication() throws IOException {
    Path home = folder.resolve("home");
    Invocation.of(
        "run",
        CasesTest.CASES.resolve("private-returns"),
        "--until",
        "2022-11-30",
        "--out",
        folder.resolve("out"),
        "--home",
        home);

    // April goes from 22 on 590 to 12 on 790.
    assertThat(Invocation.of("explain", "PRIVATE", "2022-04-30", "--home", home).out())
        .contains(
            "published, 3.728814%",
            "revised, 1.518987%, -220.98 bp. Submission 1: late valuations, received 2022-10-14.")
        .doesNotContain("LATE");
    assertThat(
            Invocation.of("explain", "PRIVATE", "2022-04-30", "--segment", "Moon", "--home", home)
                .err())
        .contains("no series 'Moon'");
    assertThat(Invocation.of("audit", "replicate", "PRIVATE", "--home", home).out())
        .contains(
            "Replicated 3 publications", "3 restated months and 1 freeze reviews: all match.");
    assertThat(Invocation.of("private", "show", "PRIVATE", "2022-Q3", "--home", home).out())
        .containsPattern("Global +2022-04 +revised +3.73% +1.52% +-221.0 +1")
        .contains("12 months", "Withheld", "Public notice, as issued");
    Invocation.of(
        "private",
        "pack",
        "PRIVATE",
        "2022-Q3",
        "--out",
        folder.resolve("pack.html"),
        "--home",
        home);
    assertThat(Files.readString(folder.resolve("pack.html"))).contains("2022-Q3 results", "-221.0");
  }

  /**
   * Water's one asset has values, and an April return of 12.5173%, whose digits occur nowhere else.
   */
  @Test
  void noWithheldFigureReachesAnyFileOrMessage() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.copy(CasesTest.CASES.resolve("private-returns/indexes.yaml"), in.resolve("indexes.yaml"));
    StringBuilder assets = new StringBuilder("asset_id,portfolio_id,sector\nDAM,F0,Water\n");
    StringBuilder values =
        new StringBuilder(
            "asset_id,period_end,equity_value,enterprise_value,gross_debt\nDAM,2022-03-31,1000000,,\nDAM,2022-06-30,1375519,2864423,1488904\nDAM,2022-12-31,1375519,9864423,1488904\n");
    for (int i = 0; i < 10; i++) {
      assets.append("A%s,F%s,%s\n".formatted(i, i % 3, i < 5 ? "Airports" : "Communication"));
      for (String end : List.of("03-31", "06-30", "09-30", "12-31")) {
        values.append("A%s,2022-%s,2000000,%s,\n".formatted(i, end, i < 5 ? 5_000_000 : 3_111_111));
      }
    }
    Files.writeString(in.resolve("private_assets.csv"), assets);
    Files.writeString(in.resolve("private_valuations.csv"), values);

    Invocation run =
        Invocation.of(
            "run", in, "--until", "2023-06-30", "--out", folder.resolve("out"), "--verbose");
    Output out = new Output(folder.resolve("out"));

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err())
        .contains(
            "Asset DAM has an implausible return",
            "Asset DAM is missing",
            "Asset DAM has an enterprise value");
    assertThat(
            out.lines(
                "private_allocations.csv", "quarter", "segment", "measure", "reason", "value"))
        .contains(
            "2022-Q2 Global enterprise_value  43419978",
            "2022-Q2 Water enterprise_value too_few_portfolios",
            "2022-Q2 Communication enterprise_value complementary");
    String trail =
        out.text("audit.jsonl")
            .replaceAll("[0-9a-f]{64}|\"written_at\":\"[^\"]*\"|\"source\":\"[^\"]*\"", "");
    String everything = String.join("\n", out.results().values()) + trail + run.err() + run.out();
    assertThat(everything)
        .doesNotContain("1375519", "2864423", "1488904", "12.517", "37.55", "137.55");
  }
}
