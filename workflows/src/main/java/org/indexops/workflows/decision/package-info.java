/**
 * How a person's decision reaches a workflow: as an Update, which is acknowledged only once the
 * store has committed it.
 */
@NullMarked
package org.indexops.workflows.decision;

import org.jspecify.annotations.NullMarked;
