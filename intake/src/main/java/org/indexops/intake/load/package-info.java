/** One load from start to finish: which files are new, which rows differ, and what is stored. */
@NullMarked
package org.indexops.intake.load;

import org.jspecify.annotations.NullMarked;
