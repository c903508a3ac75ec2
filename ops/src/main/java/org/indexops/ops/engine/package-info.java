/** The composition root: it joins the store, Temporal and the activities. */
@NullMarked
package org.indexops.ops.engine;

import org.jspecify.annotations.NullMarked;
