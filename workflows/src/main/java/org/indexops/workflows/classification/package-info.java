/** The annual review of a market's status. */
@NullMarked
package org.indexops.workflows.classification;

import org.jspecify.annotations.NullMarked;
