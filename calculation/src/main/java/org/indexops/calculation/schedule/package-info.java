/**
 * A family's steps as values, and the two rules about them: {@link
 * org.indexops.calculation.schedule.StepOrder} says which goes next, and {@link
 * org.indexops.calculation.schedule.Deadline} when people are alerted.
 */
@NullMarked
package org.indexops.calculation.schedule;

import org.jspecify.annotations.NullMarked;
