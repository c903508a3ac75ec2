/**
 * How every step is taken. The {@link org.indexops.activities.agenda.Planner} reads from the store
 * what is next; the {@link org.indexops.activities.agenda.StepRunner} takes it in one transaction
 * with its audit entry.
 */
@NullMarked
package org.indexops.activities.agenda;

import org.jspecify.annotations.NullMarked;
