package org.indexops.activities.agenda;

import java.util.List;
import java.util.Optional;
import org.indexops.db.agenda.Stop;

/**
 * What a family has before it.
 *
 * @param next the step to take now, if there is one. A close's date is the last of its stretch
 * @param pending every step not yet done, up to the horizon and in order
 */
public record Plan(Optional<Task> next, List<Task> pending, List<Stop> stops) {}
