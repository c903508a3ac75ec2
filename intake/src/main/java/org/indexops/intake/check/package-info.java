/** Checks across rows and tables, made on what the store would hold after a load. */
@NullMarked
package org.indexops.intake.check;

import org.jspecify.annotations.NullMarked;
