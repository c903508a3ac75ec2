/**
 * Which GICS code is in force when. A code changed in {@code securities} waits for a month end; an
 * event's applies at its own close.
 */
@NullMarked
package org.indexops.calculation.gics;

import org.jspecify.annotations.NullMarked;
