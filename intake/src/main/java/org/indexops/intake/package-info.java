/** Reads an input folder, checks it, and stores it as one batch or not at all. */
@NullMarked
package org.indexops.intake;

import org.jspecify.annotations.NullMarked;
