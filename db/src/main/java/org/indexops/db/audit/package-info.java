/** The append-only audit trail, in which each entry's hash covers the one before. */
@NullMarked
package org.indexops.db.audit;

import org.jspecify.annotations.NullMarked;
