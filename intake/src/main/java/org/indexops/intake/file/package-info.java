/**
 * From files to cells: which file holds which table, how CSV and xlsx are read, and how a cell's
 * text becomes a value. A form that could be misread is refused.
 */
@NullMarked
package org.indexops.intake.file;

import org.jspecify.annotations.NullMarked;
