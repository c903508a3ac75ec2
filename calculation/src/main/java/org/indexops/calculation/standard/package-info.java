/**
 * The MSCI Standard Index Series of 2007: 85% of each industry group in each country, and its
 * two-phase transition to GIMI.
 */
@NullMarked
package org.indexops.calculation.standard;

import org.jspecify.annotations.NullMarked;
