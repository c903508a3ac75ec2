/** How a command finds and uses the service that has its home open. */
@NullMarked
package org.indexops.ops.remote;

import org.jspecify.annotations.NullMarked;
