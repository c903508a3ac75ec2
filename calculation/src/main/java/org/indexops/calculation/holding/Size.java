package org.indexops.calculation.holding;

import org.indexops.calculation.index.Segment;
import org.indexops.calendars.cycle.Coded;

/** A place in GIMI's size order. {@code OUT} is in no segment. */
public enum Size implements Coded {
  LARGE("Large Cap"),
  MID("Mid Cap"),
  SMALL("Small Cap"),
  OUT("no segment");

  private final String title;

  Size(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public boolean isIn(Segment segment) {
    return switch (segment) {
      case LARGE -> this == LARGE;
      case MID -> this == MID;
      case SMALL -> this == SMALL;
      case STANDARD -> this == LARGE || this == MID;
      case IMI -> this != OUT;
    };
  }
}
