/** Writes the output folder. */
@NullMarked
package org.indexops.activities.export;

import org.jspecify.annotations.NullMarked;
