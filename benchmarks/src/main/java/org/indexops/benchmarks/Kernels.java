package org.indexops.benchmarks;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.benchmarks.harness.Timings;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a JMH benchmark whose unit is the second, in the JVM that it asks for. */
final class Kernels {
  private Kernels() {}

  /** By the values of its parameters. */
  static SortedMap<String, Timings> run(Class<?> benchmark) throws RunnerException {
    SortedMap<String, Timings> all = new TreeMap<>();
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include(benchmark.getName())
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run()) {
      Timings timings = new Timings();
      result
          .getAggregatedResult()
          .getIterationResults()
          .forEach(iteration -> timings.add(iteration.getPrimaryResult().getScore()));
      all.put(
          result.getParams().getParamsKeys().stream()
              .map(result.getParams()::getParam)
              .collect(Collectors.joining(" ")),
          timings);
    }
    return all;
  }
}
