/** What is due, what waits on whom, what is late and what has failed. */
@NullMarked
package org.indexops.reports.status;

import org.jspecify.annotations.NullMarked;
