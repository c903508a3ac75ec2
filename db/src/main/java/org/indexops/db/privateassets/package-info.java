/**
 * The private index's drafts and publications, each kept whole, and the reminders to its providers.
 */
@NullMarked
package org.indexops.db.privateassets;

import org.jspecify.annotations.NullMarked;
