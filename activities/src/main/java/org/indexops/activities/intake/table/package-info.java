/**
 * From cells to typed rows: each table's columns, its key, and the checks that need only one row.
 */
@NullMarked
package org.indexops.activities.intake.table;

import org.jspecify.annotations.NullMarked;
