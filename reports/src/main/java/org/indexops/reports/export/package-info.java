/** Writes a store's results as CSV files. */
@NullMarked
package org.indexops.reports.export;

import org.jspecify.annotations.NullMarked;
