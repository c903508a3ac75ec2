package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** Tells one portfolio, and nobody else, which of its valuations are late. */
public record ReminderNotice(
    IndexLabel family,
    YearMonth period,
    String quarter,
    LocalDate due,
    LocalDate publish,
    String portfolio,
    List<String> assets)
    implements PrivateNotice {
  @Override
  public String template() {
    return "private-reminder";
  }
}
