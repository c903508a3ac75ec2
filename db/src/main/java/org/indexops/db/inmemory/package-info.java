/**
 * One family's result stores, kept in memory for a back-test. Each overrides what a backfill writes
 * and reads back. Any other method fails, since there is no connection.
 */
@NullMarked
package org.indexops.db.inmemory;

import org.jspecify.annotations.NullMarked;
