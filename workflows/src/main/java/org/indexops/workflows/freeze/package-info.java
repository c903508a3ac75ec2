/** The yearly review of whether to freeze the private index's history. */
@NullMarked
package org.indexops.workflows.freeze;

import org.jspecify.annotations.NullMarked;
