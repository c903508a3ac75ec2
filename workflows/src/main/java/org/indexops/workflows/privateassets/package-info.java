/** The private index's quarter, from collection to publication. */
@NullMarked
package org.indexops.workflows.privateassets;

import org.jspecify.annotations.NullMarked;
