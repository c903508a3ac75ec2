package org.indexops.benchmarks;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.db.FolderTree;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs comparisons one after another, and prints a Markdown table. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    description = "Measures indexops beside its peers. Use an idle machine.")
public final class Suite implements Callable<Integer> {
  enum Part {
    MEMORY,
    FILES,
    LOAD,
    CLOSE,
    INTERIM,
    SCALING,
    INDEXES,
    WORKERS,
    REVIEW,
    PREVIEW,
    CAPPING,
    START,
    PAGES,
    PRIVATE;

    Comparison comparison() {
      return switch (this) {
        case MEMORY -> new InMemory();
        case FILES -> new FromFiles();
        case LOAD -> new PriceLoad();
        case CLOSE -> new WorldClose();
        case INTERIM -> new InterimClose();
        case SCALING -> new Scaling();
        case INDEXES -> new ManyIndexes();
        case WORKERS -> new Workers();
        case PREVIEW -> new PreviewSpeed();
        case CAPPING -> new CappingSpeed();
        case START -> new StartUp();
        case PAGES -> new TestProgram("ops", "org.indexops.ops.web.PageBenchmark");
        case PRIVATE ->
            new TestProgram(
                "calculation", "org.indexops.calculation.privateassets.PrivateBenchmark");
        case REVIEW ->
            bench ->
                Kernels.run(ReviewBenchmark.class)
                    .forEach(
                        (methodology, timings) ->
                            bench.note(
                                "One review of 11,000 securities in memory, " + methodology,
                                timings.toString()));
      };
    }
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  private List<Part> parts = new ArrayList<>();

  @Option(
      names = "--runs",
      description = "How often to repeat slow work. Default: ${DEFAULT-VALUE}.")
  private int runs = 3;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Suite()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    Path scratch = Files.createTempDirectory("indexops-benchmarks");
    Bench bench =
        new Bench(
            Path.of("").toAbsolutePath(),
            scratch,
            Math.max(1, runs),
            new PrintWriter(System.out, true, StandardCharsets.UTF_8));
    bench.heading();
    try {
      for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
        part.comparison().run(bench);
        FolderTree.delete(scratch);
        Files.createDirectory(scratch);
      }
    } finally {
      FolderTree.delete(scratch);
    }
    return 0;
  }
}
