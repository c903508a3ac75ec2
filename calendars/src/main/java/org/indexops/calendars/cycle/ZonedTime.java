package org.indexops.calendars.cycle;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** A time of day in one place, such as {@code 18:30 America/New_York}. */
public record ZonedTime(LocalTime time, ZoneId zone) {
  public static ZonedTime parse(String text) {
    String[] parts = text.strip().split("\\s+", -1);
    try {
      return new ZonedTime(LocalTime.parse(parts[0]), ZoneId.of(parts.length == 2 ? parts[1] : ""));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "expected a time and a zone, such as 18:30 America/New_York", e);
    }
  }

  public Instant on(LocalDate day) {
    return day.atTime(time).atZone(zone).toInstant();
  }

  /** A deadline is missed when its day ends in its own zone. */
  public Instant endOf(LocalDate day) {
    return day.plusDays(1).atStartOfDay(zone).toInstant();
  }

  public LocalDate dayAt(Instant instant) {
    return LocalDate.ofInstant(instant, zone);
  }

  @Override
  public String toString() {
    return time + " " + zone;
  }
}
