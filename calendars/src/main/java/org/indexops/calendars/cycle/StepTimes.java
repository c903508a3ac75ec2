package org.indexops.calendars.cycle;

import java.time.Duration;

/**
 * When in its day each kind of step falls due.
 *
 * @param close also whatever takes effect at the close
 * @param reminder how long before a deadline its reminder comes
 * @param escalation how long before a deadline a step that still waits is at risk
 */
public record StepTimes(
    ZonedTime close,
    ZonedTime announcement,
    ZonedTime spAnnouncement,
    ZonedTime privateSteps,
    ZonedTime advanceEvents,
    Duration reminder,
    Duration escalation) {
  public static final StepTimes DEFAULTS =
      new StepTimes(
          ZonedTime.parse("18:30 America/New_York"),
          ZonedTime.parse("23:00 Europe/Zurich"),
          ZonedTime.parse("17:15 America/New_York"),
          ZonedTime.parse("09:00 Europe/London"),
          ZonedTime.parse("17:30 America/New_York"),
          Duration.ofHours(96),
          Duration.ofHours(24));
}
