/**
 * What every cycle shares. A {@link org.indexops.workflows.cycle.FamilyCalendar} starts the cycles,
 * and each keeps its own time with a {@link org.indexops.workflows.cycle.CycleTimetable}.
 */
@NullMarked
package org.indexops.workflows.cycle;

import org.jspecify.annotations.NullMarked;
