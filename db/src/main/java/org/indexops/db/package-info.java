/**
 * The book of record. A {@link org.indexops.db.Database} hands out jOOQ contexts, and each store is
 * a small class built on one, so that several stores can write in one transaction.
 */
@NullMarked
package org.indexops.db;

import org.jspecify.annotations.NullMarked;
