/** A PostgreSQL server that the process starts for itself, on loopback and behind a password. */
@NullMarked
package org.indexops.db.embedded;

import org.jspecify.annotations.NullMarked;
