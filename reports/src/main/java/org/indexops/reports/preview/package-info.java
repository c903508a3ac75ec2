/** What a review would decide, worked out ahead of its cut-off without storing anything. */
@NullMarked
package org.indexops.reports.preview;

import org.jspecify.annotations.NullMarked;
