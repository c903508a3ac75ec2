package org.indexops.benchmarks;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.indexops.benchmarks.harness.Bench;

/**
 * A benchmark that lives among a module's tests, whose fixtures it shares, and prints its own
 * report.
 */
record TestProgram(String module, String mainClass) implements Comparison {
  @Override
  public void run(Bench bench) throws Exception {
    Path built = bench.root().resolve(module).resolve("target");
    String classPath =
        String.join(
            File.pathSeparator,
            built.resolve("test-classes").toString(),
            built.resolve("classes").toString(),
            Files.readString(built.resolve("test.classpath")));
    bench.report().println();
    bench
        .execute(Bench.java(), "-Xmx1g", "-XX:+UseSerialGC", "-cp", classPath, mainClass)
        .forEach(line -> bench.report().println("    " + line));
  }
}
