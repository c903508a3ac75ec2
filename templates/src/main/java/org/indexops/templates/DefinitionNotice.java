package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** A family is new, or its definition changes. */
public record DefinitionNotice(
    IndexLabel family, int version, LocalDate announce, LocalDate effective, List<String> changes)
    implements Notice {
  @Override
  public String template() {
    return "definition";
  }

  @Override
  public YearMonth period() {
    return YearMonth.from(announce);
  }
}
