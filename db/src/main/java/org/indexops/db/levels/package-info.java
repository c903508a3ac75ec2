/** Published levels. */
@NullMarked
package org.indexops.db.levels;

import org.jspecify.annotations.NullMarked;
