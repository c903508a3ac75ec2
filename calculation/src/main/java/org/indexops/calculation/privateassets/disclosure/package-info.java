/**
 * The segments of the private index, and which of their figures may be shown: sections 4.7.1 and
 * 4.7.2, then whatever subtraction would give away.
 */
@NullMarked
package org.indexops.calculation.privateassets.disclosure;

import org.jspecify.annotations.NullMarked;
