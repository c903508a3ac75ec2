/**
 * From cells to typed rows: each table's columns, its key, and the checks that need only one row.
 */
@NullMarked
package org.indexops.intake.table;

import org.jspecify.annotations.NullMarked;
