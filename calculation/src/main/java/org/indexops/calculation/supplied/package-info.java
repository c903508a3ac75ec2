/** The {@code supplied} methodology: a user's {@code memberships} table says who is in. */
@NullMarked
package org.indexops.calculation.supplied;

import org.jspecify.annotations.NullMarked;
