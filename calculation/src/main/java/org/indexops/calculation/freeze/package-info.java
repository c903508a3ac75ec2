/**
 * The yearly review of whether to freeze the private index's history (section 4.10): its evidence,
 * and the order of its decisions.
 */
@NullMarked
package org.indexops.calculation.freeze;

import org.jspecify.annotations.NullMarked;
