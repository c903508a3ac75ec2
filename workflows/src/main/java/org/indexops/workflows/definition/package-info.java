/** The announcement of a new or changed definition. */
@NullMarked
package org.indexops.workflows.definition;

import org.jspecify.annotations.NullMarked;
