package org.indexops.calendars.cycle;

/** Whether a review is a full one, or a light rebalancing that a committee chose in its place. */
public enum ReviewKind implements Coded {
  FULL,
  LIGHT
}
