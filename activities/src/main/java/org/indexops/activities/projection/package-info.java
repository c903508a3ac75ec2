/** Projects a family through the reviews that are selected and not yet implemented. */
@NullMarked
package org.indexops.activities.projection;

import org.jspecify.annotations.NullMarked;
