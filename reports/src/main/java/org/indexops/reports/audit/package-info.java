/** Proves published results: by calculating them again, and by packing their records. */
@NullMarked
package org.indexops.reports.audit;

import org.jspecify.annotations.NullMarked;
