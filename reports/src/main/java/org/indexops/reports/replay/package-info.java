/** Selects a past review again, from the inputs that it had. */
@NullMarked
package org.indexops.reports.replay;

import org.jspecify.annotations.NullMarked;
