package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;

/** Shows long work on standard error, without a line for every one of thousands of steps. */
final class Progress implements Consumer<String> {
  private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();

  private final PrintWriter err;
  private final boolean verbose;
  private long lastShown = System.nanoTime() - QUIET_NANOS;

  Progress(PrintWriter err, boolean verbose) {
    this.err = err;
    this.verbose = verbose;
  }

  @Override
  public synchronized void accept(String line) {
    if (verbose || System.nanoTime() - lastShown >= QUIET_NANOS) {
      err.println(line);
      lastShown = System.nanoTime();
    }
  }
}
