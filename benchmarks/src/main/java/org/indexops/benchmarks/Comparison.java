package org.indexops.benchmarks;

import org.indexops.benchmarks.harness.Bench;

/** One part of the suite. It throws if the results disagree. */
interface Comparison {
  void run(Bench bench) throws Exception;
}
