/** The versions of each family's definition, proposed and approved. */
@NullMarked
package org.indexops.db.definition;

import org.jspecify.annotations.NullMarked;
