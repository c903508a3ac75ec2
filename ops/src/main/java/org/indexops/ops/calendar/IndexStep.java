package org.indexops.ops.calendar;

import java.util.Comparator;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calendars.cycle.ScheduledStep;

/** One line of the calendar. */
public record IndexStep(IndexDefinition index, ScheduledStep step) {
  static final Comparator<IndexStep> BY_DATE =
      Comparator.comparing(IndexStep::step, ScheduledStep.BY_DATE)
          .thenComparing(line -> line.index().id());
}
