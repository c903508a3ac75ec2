/** Turns calculated results into the templates' notices, and issues them. */
@NullMarked
package org.indexops.activities.notice;

import org.jspecify.annotations.NullMarked;
