/** The warnings of loads and calculations as one numbered list, and who acknowledged them. */
@NullMarked
package org.indexops.db.warning;

import org.jspecify.annotations.NullMarked;
