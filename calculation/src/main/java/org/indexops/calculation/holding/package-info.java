/**
 * What indexes hold, and the {@link org.indexops.calculation.holding.IndexBook} through which every
 * change passes with its reason.
 */
@NullMarked
package org.indexops.calculation.holding;

import org.jspecify.annotations.NullMarked;
