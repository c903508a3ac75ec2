package org.indexops.benchmarks.harness;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/**
 * One run of the suite.
 *
 * @param root the checkout
 * @param scratch for markets, stores and outputs
 * @param runs how often slow work is repeated
 */
public record Bench(Path root, Path scratch, int runs, PrintWriter report) {
  public void heading() {
    report.println("| Work | indexops | Beside | Its time | Ratio of medians | Target |");
    report.println("| --- | --- | --- | --- | --- | --- |");
  }

  public void compare(String work, Timings ours, String beside, Timings theirs, Target target) {
    double ratio = ours.median() / theirs.median();
    row(work, ours.toString(), beside, theirs.toString(), Target.describe(ratio), target.verdict(ratio));
  }

  /** A finding that is no ratio of times. */
  public void note(String work, String finding) { row(work, finding, "", "", "", ""); }

  public Path newFolder() throws IOException { return Files.createTempDirectory(scratch, "work"); }

  /** A program of the peers' virtual environment. */
  public String installed(String program) { return root.resolve("benchmarks/.venv/bin").resolve(program).toString(); }

  /** Runs a program to its end, and returns the lines of its standard output. */
  public List<String> execute(Object... command) throws IOException, InterruptedException {
    Path errors = Files.createTempFile(scratch, "stderr", ".txt");
    Process process = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList()).redirectError(errors.toFile()).start();
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      List<String> lines = output.lines().toList();
      if (process.waitFor() != 0) {
        throw new IOException("%s failed:%n%s".formatted(List.of(command), Files.readString(errors)));
      }
      return lines;
    }
  }

  private void row(String... cells) { report.println("| " + String.join(" | ", cells) + " |"); }
}
