/** Read-only lists for people to page through, sort and search. */
@NullMarked
package org.indexops.db.query;

import org.jspecify.annotations.NullMarked;
