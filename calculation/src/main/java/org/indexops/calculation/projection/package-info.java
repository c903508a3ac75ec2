/**
 * What clients are told ahead of a close. A {@link org.indexops.calculation.projection.Projection}
 * takes a family forward through everything that is known, with the code that will implement it.
 * {@link org.indexops.calculation.projection.Announced} holds what was said, and finds what has to
 * be amended.
 */
@NullMarked
package org.indexops.calculation.projection;

import org.jspecify.annotations.NullMarked;
