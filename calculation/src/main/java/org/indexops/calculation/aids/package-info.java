/**
 * Aids to classification, from Appendices I to III of the Standard methodology. Their results are
 * proposals for a person, and change no index.
 */
@NullMarked
package org.indexops.calculation.aids;

import org.jspecify.annotations.NullMarked;
