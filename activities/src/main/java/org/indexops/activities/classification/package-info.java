/**
 * The annual market classification review: a consultation announced one June, and its conclusion
 * the next.
 */
@NullMarked
package org.indexops.activities.classification;

import org.jspecify.annotations.NullMarked;
