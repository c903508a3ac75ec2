package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * An announced review takes effect on another day. Its changes stand.
 *
 * @param firstAnnounced the day of the review's own notice
 * @param announce the day of this one
 */
public record ReviewMovedNotice(
    IndexLabel family,
    YearMonth period,
    LocalDate firstAnnounced,
    LocalDate announce,
    LocalDate was,
    LocalDate implement)
    implements Notice {
  @Override
  public String template() {
    return "review-moved";
  }
}
