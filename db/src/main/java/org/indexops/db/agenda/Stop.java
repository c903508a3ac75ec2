package org.indexops.db.agenda;

import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;

/** Why a family is taking no steps. */
public record Stop(IndexId family, Kind kind, String message) {
  /** All but {@code REACHED} need a person. */
  public enum Kind implements Coded {
    REACHED,
    HELD,
    BAD_DATA,
    FAULT
  }
}
