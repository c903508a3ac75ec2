/**
 * Opens a correction when a load changes published days, measures it, and settles it as decided.
 */
@NullMarked
package org.indexops.activities.correction;

import org.jspecify.annotations.NullMarked;
