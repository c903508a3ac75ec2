/** What people have decided, and who has signed which version. */
@NullMarked
package org.indexops.db.decision;

import org.jspecify.annotations.NullMarked;
