/**
 * What happens next. One {@link org.indexops.workflows.agenda.AgendaWorkflow} for each family hands
 * every step, in order, to the workflow that owns it; {@link org.indexops.workflows.agenda.Turns}
 * is the owner's side of that.
 */
@NullMarked
package org.indexops.workflows.agenda;

import org.jspecify.annotations.NullMarked;
