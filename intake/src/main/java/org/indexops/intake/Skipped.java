package org.indexops.intake;

import org.indexops.calendars.cycle.Coded;

/**
 * A file, or some of its rows, that a load did not read.
 *
 * @param file its path from the input folder
 * @param why a clause, which says what to do about it where that is known
 */
public record Skipped(String file, Reason reason, String why) {
  /** For programs. */
  public enum Reason implements Coded {
    UNKNOWN_NAME,
    SUB_FOLDER,
    HIDDEN,
    /** A document, or a table that another command reads. */
    NOT_AN_INPUT,
    /** An earlier load read it as it is. */
    UNCHANGED,
    /** The file was read, but {@code feeds.yaml} leaves some rows out. */
    FILTERED_ROWS;
  }

  /** Whether nothing of the file is in the store. */
  public boolean isUnread() {
    return reason != Reason.UNCHANGED && reason != Reason.FILTERED_ROWS;
  }

  @Override
  public String toString() {
    return InputWarning.printable(file + (isUnread() ? ": ignored, not read; " : ": ") + why);
  }
}
