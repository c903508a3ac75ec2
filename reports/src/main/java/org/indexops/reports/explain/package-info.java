/**
 * Says why a level moved, or why a security is in or out, down to the file and line of each input.
 */
@NullMarked
package org.indexops.reports.explain;

import org.jspecify.annotations.NullMarked;
