/** Reads an input folder, checks it, and stores it as one batch or not at all. */
@NullMarked
package org.indexops.activities.intake;

import org.jspecify.annotations.NullMarked;
