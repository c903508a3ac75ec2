/**
 * MSCI's Global Investable Market Indexes. {@code SizeReview} gives every investable security a
 * size, which the family's root remembers; each published segment holds the securities of its
 * sizes.
 */
@NullMarked
package org.indexops.calculation.gimi;

import org.jspecify.annotations.NullMarked;
