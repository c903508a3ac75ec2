/** The quarterly review. */
@NullMarked
package org.indexops.workflows.review;

import org.jspecify.annotations.NullMarked;
