/**
 * A whole store as one archive, and back. It works from PostgreSQL's catalogue, so a new table
 * needs no code here.
 */
@NullMarked
package org.indexops.db.backup;

import org.jspecify.annotations.NullMarked;
