/** What operators touch. {@link org.indexops.ops.Main} is the command line's entry point. */
@NullMarked
package org.indexops.ops;

import org.jspecify.annotations.NullMarked;
