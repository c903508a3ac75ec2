package org.indexops.workflows.cycle;

import java.util.List;

/**
 * A family's cycles that are near enough to need a workflow, the one whose turn it is first.
 *
 * @param busy nothing could be read, because the family's lock is held
 */
public record OpenCycles(boolean busy, List<Entry> cycles) {
  public static final OpenCycles BUSY = new OpenCycles(true, List.of());

  /** {@code version} changes whenever the cycle's timetable does. */
  public record Entry(CycleRef cycle, String version, boolean hasTurn) {}
}
