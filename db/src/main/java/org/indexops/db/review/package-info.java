/** Proposals and their decisions, and the markets whose part was postponed. */
@NullMarked
package org.indexops.db.review;

import org.jspecify.annotations.NullMarked;
