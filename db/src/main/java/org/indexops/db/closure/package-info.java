/** Market closures that operators declare as they happen. */
@NullMarked
package org.indexops.db.closure;

import org.jspecify.annotations.NullMarked;
