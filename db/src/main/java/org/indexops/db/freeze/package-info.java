/** The record of each year's freeze review. */
@NullMarked
package org.indexops.db.freeze;

import org.jspecify.annotations.NullMarked;
