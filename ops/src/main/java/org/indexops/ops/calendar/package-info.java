/**
 * What {@code indexops calendar} prints: the steps in three formats, and warnings about the markets
 * of each index.
 */
@NullMarked
package org.indexops.ops.calendar;

import org.jspecify.annotations.NullMarked;
