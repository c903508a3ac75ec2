/**
 * What people need to judge a selection: its near misses, its data's gaps, and how it differs from
 * another.
 */
@NullMarked
package org.indexops.calculation.preview;

import org.jspecify.annotations.NullMarked;
