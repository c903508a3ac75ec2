package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;

/** Opens a quarter's collection. */
public record CollectionNotice(
    IndexLabel family,
    YearMonth period,
    String quarter,
    LocalDate announce,
    LocalDate due,
    LocalDate publish)
    implements PrivateNotice {
  @Override
  public String template() {
    return "private-collection";
  }
}
