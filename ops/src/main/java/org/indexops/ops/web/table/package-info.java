/**
 * A view is declared once. It gives the API a paged route, the console a table, and both a CSV
 * file.
 */
@NullMarked
package org.indexops.ops.web.table;

import org.jspecify.annotations.NullMarked;
