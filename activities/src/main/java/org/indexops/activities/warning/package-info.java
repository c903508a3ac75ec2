/** The warnings that nobody has acknowledged, and the decision that acknowledges them. */
@NullMarked
package org.indexops.activities.warning;

import org.jspecify.annotations.NullMarked;
