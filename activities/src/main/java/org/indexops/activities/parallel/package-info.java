/**
 * A parallel run: an index's closes held against another calculator's, with the alerts and holds
 * that follow.
 */
@NullMarked
package org.indexops.activities.parallel;

import org.jspecify.annotations.NullMarked;
