/** What each result saw, where each input came from, and who did what. It only reads. */
@NullMarked
package org.indexops.db.evidence;

import org.jspecify.annotations.NullMarked;
