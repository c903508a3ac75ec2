/** The daily close. */
@NullMarked
package org.indexops.workflows.close;

import org.jspecify.annotations.NullMarked;
