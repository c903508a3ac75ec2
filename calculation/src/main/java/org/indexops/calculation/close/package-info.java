/**
 * The daily close: levels first, on the holdings of the evening before, then the changes that take
 * effect at that close.
 */
@NullMarked
package org.indexops.calculation.close;

import org.jspecify.annotations.NullMarked;
