/** The outbox, and the record of every attempt to deliver from it. */
@NullMarked
package org.indexops.db.delivery;

import org.jspecify.annotations.NullMarked;
