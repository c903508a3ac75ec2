/**
 * What every methodology provides, where each is registered, and the rules that several share. To
 * add one, implement {@link org.indexops.calculation.methodology.Methodology} in a package of its
 * own and give it a {@link org.indexops.calculation.methodology.Methodologies.Registration}.
 */
@NullMarked
package org.indexops.calculation.methodology;

import org.jspecify.annotations.NullMarked;
