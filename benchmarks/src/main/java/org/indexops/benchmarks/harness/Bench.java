package org.indexops.benchmarks.harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    row(
        work,
        ours.toString(),
        beside,
        theirs.toString(),
        Target.describe(ratio),
        target.verdict(ratio));
  }

  /** A finding that is no ratio of times. */
  public void note(String work, String finding) {
    row(work, finding, "", "", "", "");
  }

  public Path newFolder() throws IOException {
    return Files.createTempDirectory(scratch, "work");
  }

  /** A program of the peers' virtual environment. */
  public String installed(String program) {
    return root.resolve("benchmarks/.venv/bin").resolve(program).toString();
  }

  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  public static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }

  /**
   * The checkout's launcher, after the first run of all, which archives its classes in the
   * background.
   */
  public Path warmLauncher() throws IOException, InterruptedException {
    Path launcher = root.resolve("indexops");
    execute(launcher, "run", root.resolve("sample"), "--until", "2024-03-31", "--out", newFolder());
    for (int second = 0; second < 120 && isArchiving(); second++) {
      Thread.sleep(1000);
    }
    return launcher;
  }

  private boolean isArchiving() throws IOException {
    try (Stream<Path> cached = Files.list(root.resolve("ops/target/cache"))) {
      return cached.anyMatch(file -> file.toString().endsWith(".classes"));
    }
  }

  /** Runs a program to its end, and returns the lines of its standard output. */
  public List<String> execute(Object... command) throws IOException, InterruptedException {
    Path errors = Files.createTempFile(scratch, "stderr", ".txt");
    Process process =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .redirectError(errors.toFile())
            .start();
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      List<String> lines = output.lines().toList();
      if (process.waitFor() != 0) {
        throw new IOException(
            "%s failed:%n%s".formatted(List.of(command), Files.readString(errors)));
      }
      return lines;
    }
  }

  private void row(String... cells) {
    report.println("| " + String.join(" | ", cells) + " |");
  }
}
