/**
 * What every methodology provides, where each is registered, and the rules that several share. To
 * add one, implement {@link org.indexops.calculation.methodology.Methodology} in a package of its
 * own and list it in {@link org.indexops.calculation.methodology.Methodologies}.
 */
@NullMarked
package org.indexops.calculation.methodology;

import org.jspecify.annotations.NullMarked;
