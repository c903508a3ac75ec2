/** A corporate event, from its first announcement to its implementation. */
@NullMarked
package org.indexops.workflows.event;

import org.jspecify.annotations.NullMarked;
