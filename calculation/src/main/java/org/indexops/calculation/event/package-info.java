/**
 * Corporate events: their terms, what one share becomes on an ex-date, and how shares are brought
 * forward through them.
 */
@NullMarked
package org.indexops.calculation.event;

import org.jspecify.annotations.NullMarked;
