/** A reconciliation as text, as CSV files and as a printable report. */
@NullMarked
package org.indexops.reports.reconcile;

import org.jspecify.annotations.NullMarked;
