/** The steps and notices of a postponement, and the decisions about closures. */
@NullMarked
package org.indexops.activities.postponement;

import org.jspecify.annotations.NullMarked;
