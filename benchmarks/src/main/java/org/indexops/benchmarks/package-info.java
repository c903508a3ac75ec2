/** Speed measurements, which no test runs. */
@NullMarked
package org.indexops.benchmarks;

import org.jspecify.annotations.NullMarked;
