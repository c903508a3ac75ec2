/** Corrections from their opening to their outcome, and what restatements replaced. */
@NullMarked
package org.indexops.db.correction;

import org.jspecify.annotations.NullMarked;
