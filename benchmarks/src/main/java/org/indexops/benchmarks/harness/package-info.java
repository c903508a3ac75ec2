/** What the comparisons share: processes, clocks and the table of results. */
@NullMarked
package org.indexops.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
