/**
 * How every step is taken. Each {@link org.indexops.activities.agenda.Procedure} lists its tasks;
 * the {@link org.indexops.activities.agenda.Planner} picks the next; the {@link
 * org.indexops.activities.agenda.StepRunner} takes it in one transaction with its audit entry.
 */
@NullMarked
package org.indexops.activities.agenda;

import org.jspecify.annotations.NullMarked;
