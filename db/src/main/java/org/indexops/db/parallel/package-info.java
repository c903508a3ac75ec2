/** Another calculator's figures, and what each index does when they differ from its own. */
@NullMarked
package org.indexops.db.parallel;

import org.jspecify.annotations.NullMarked;
