/**
 * The dates of every cycle: reviews, GICS months, private quarters and freeze reviews. Each
 * schedule turns a period into {@link org.indexops.calendars.cycle.ScheduledStep}s.
 */
@NullMarked
package org.indexops.calendars.cycle;

import org.jspecify.annotations.NullMarked;
