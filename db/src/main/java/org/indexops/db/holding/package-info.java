/** Holdings, their changes, and warnings about them. */
@NullMarked
package org.indexops.db.holding;

import org.jspecify.annotations.NullMarked;
