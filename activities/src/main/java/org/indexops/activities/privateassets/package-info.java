/** The private index's quarters: collection, calculation, notices and output files. */
@NullMarked
package org.indexops.activities.privateassets;

import org.jspecify.annotations.NullMarked;
