package org.indexops.calendars.market;

/** A calendar is malformed, or was asked about a day that it does not cover. */
public final class CalendarException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CalendarException(String message) {
    super(message);
  }
}
