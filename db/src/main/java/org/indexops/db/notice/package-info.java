/** Notices, word for word as they were issued. */
@NullMarked
package org.indexops.db.notice;

import org.jspecify.annotations.NullMarked;
