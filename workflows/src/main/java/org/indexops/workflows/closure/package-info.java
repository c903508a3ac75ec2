/** A review's changes in a market that was closed on the implementation day. */
@NullMarked
package org.indexops.workflows.closure;

import org.jspecify.annotations.NullMarked;
