/** Finds out who is calling. */
@NullMarked
package org.indexops.ops.web.access;

import org.jspecify.annotations.NullMarked;
