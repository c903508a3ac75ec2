/** A family's definition through time, and which changes to it are possible. */
@NullMarked
package org.indexops.calculation.definition;

import org.jspecify.annotations.NullMarked;
