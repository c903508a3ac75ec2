/**
 * The mathematics of capping, on arrays of weights. {@code Capping} finds the nearest weights under
 * limits on companies and groups, and {@code ConcentrationRule} adds rules such as 5/10/40.
 */
@NullMarked
package org.indexops.calculation.capping;

import org.jspecify.annotations.NullMarked;
