/** The life of one correction of published days. */
@NullMarked
package org.indexops.workflows.correction;

import org.jspecify.annotations.NullMarked;
