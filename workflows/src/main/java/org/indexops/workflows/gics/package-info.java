/** The month of GICS changes. */
@NullMarked
package org.indexops.workflows.gics;

import org.jspecify.annotations.NullMarked;
