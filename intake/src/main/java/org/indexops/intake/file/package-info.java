/** From files to cells: which file holds which table, and how CSV and xlsx are read. */
@NullMarked
package org.indexops.intake.file;

import org.jspecify.annotations.NullMarked;
