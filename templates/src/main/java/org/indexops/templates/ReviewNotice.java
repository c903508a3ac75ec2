package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** The results of a family's review, which take effect as of the close of {@code implement}. */
public record ReviewNotice(
    IndexLabel family,
    YearMonth period,
    LocalDate cutOff,
    LocalDate announce,
    LocalDate implement,
    List<ReviewSection> sections)
    implements Notice {
  public ReviewNotice {
    sections = List.copyOf(sections);
  }

  @Override
  public String template() {
    return "review";
  }
}
