/** Seeded markets, as files and in memory. The same size always gives the same market. */
@NullMarked
package org.indexops.benchmarks.market;

import org.jspecify.annotations.NullMarked;
