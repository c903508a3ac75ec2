/**
 * The pages. A handler gathers a {@link org.indexops.ops.web.console.Page}; the templates beside
 * this package word it.
 */
@NullMarked
package org.indexops.ops.web.console;

import org.jspecify.annotations.NullMarked;
