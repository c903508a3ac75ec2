package org.indexops.ops.delivery;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;

/** The receiver has said when to try again, in HTTP's {@code Retry-After}. */
final class RetryAfterException extends IOException {
  private static final long serialVersionUID = 1;
  private static final Duration LONGEST = Duration.ofDays(1);

  private final String header;

  RetryAfterException(String message, String header) {
    super(message);
    this.header = header.strip();
  }

  /** At most a day ahead. A header that is neither seconds nor a date asks for no wait. */
  Instant notBefore(Instant now) {
    try {
      Instant asked =
          header.matches("[0-9]{1,12}")
              ? now.plusSeconds(Long.parseLong(header))
              : ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant();
      return Collections.min(List.of(asked, now.plus(LONGEST)));
    } catch (DateTimeParseException e) {
      return now;
    }
  }
}
