/** The files that clients get every day. */
@NullMarked
package org.indexops.db.daily;

import org.jspecify.annotations.NullMarked;
