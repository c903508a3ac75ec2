/**
 * Country, regional, composite and sector indexes of any parent. A {@code Subset} has holdings of
 * its own; its {@code Slices} are views of them, and have only levels.
 */
@NullMarked
package org.indexops.calculation.subset;

import org.jspecify.annotations.NullMarked;
