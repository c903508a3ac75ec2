package org.indexops.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.Timings;

/** How long a person waits for a command, once it is built and has cached its classes. */
final class StartUp implements Comparison {
  private static final int QUICK_RUNS = 7;

  @Override
  public void run(Bench bench) throws Exception {
    Path launcher = bench.warmLauncher();
    Timings help = new Timings();
    Timings calendar = new Timings();
    for (int run = 0; run < QUICK_RUNS; run++) {
      help.time(() -> bench.execute(launcher, "--help"));
      calendar.time(
          () ->
              bench.execute(
                  launcher,
                  "calendar",
                  bench.root().resolve("sample"),
                  "--from",
                  "2024-01-01",
                  "--to",
                  "2024-12-31"));
    }
    bench.note("`--help`", help.toString());
    bench.note("`calendar` for a year", calendar.toString());
    Timings demo = new Timings();
    for (int run = 0; run < bench.runs(); run++) {
      timeDemo(launcher, demo);
    }
    bench.note("`demo`, until it gives its address", demo.toString());
  }

  private static void timeDemo(Path launcher, Timings timings) throws Exception {
    Process demo =
        new ProcessBuilder(launcher.toString(), "demo", "--port", String.valueOf(Bench.freePort()))
            .redirectErrorStream(true)
            .start();
    try (BufferedReader output = demo.inputReader(StandardCharsets.UTF_8)) {
      timings.time(() -> awaitAddress(output));
    } finally {
      demo.destroy();
      demo.waitFor();
    }
  }

  private static void awaitAddress(BufferedReader output) throws IOException {
    List<String> said = new ArrayList<>();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.startsWith("Open http")) {
        return;
      }
      said.add(line);
    }
    throw new IOException("The demo did not start:\n" + String.join("\n", said));
  }
}
