/**
 * Indexes that are calculated from their parent's return: decrements and currency hedges. {@link
 * org.indexops.calculation.overlay.OverlayDay} holds the formulas, and {@link
 * org.indexops.calculation.overlay.OverlayCloses} applies them within the daily close.
 */
@NullMarked
package org.indexops.calculation.overlay;

import org.jspecify.annotations.NullMarked;
