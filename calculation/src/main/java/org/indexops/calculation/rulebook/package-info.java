/**
 * What a desk writes to define an index of its own: a {@link
 * org.indexops.calculation.rulebook.Rulebook} of screens, selection and weights, or an {@link
 * org.indexops.calculation.rulebook.Overlay}. These are values alone, and calculate nothing.
 */
@NullMarked
package org.indexops.calculation.rulebook;

import org.jspecify.annotations.NullMarked;
