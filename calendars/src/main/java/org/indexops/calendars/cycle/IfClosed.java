package org.indexops.calendars.cycle;

/** Where a named weekday moves when its calendar is shut on it. */
public enum IfClosed implements Coded {
  PREVIOUS,
  NEXT
}
