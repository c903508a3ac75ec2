/** The daily close's activity. */
@NullMarked
package org.indexops.activities.close;

import org.jspecify.annotations.NullMarked;
