/**
 * Runs a step or a decision exactly once, with its audit entry, and reads the timetable for
 * workflows. It is given the kinds of cycle, and knows none by name.
 */
@NullMarked
package org.indexops.activities.step;

import org.jspecify.annotations.NullMarked;
