package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A consultation that was announced is amended or withdrawn.
 *
 * @param country the market under review; null for a consultation on a freeze
 * @param proposed the status that the market may be given; null for a freeze, or if withdrawn
 * @param ends the closing date, or the day of a market's conclusion; null if withdrawn
 */
public record ConsultationChangeNotice(
    IndexLabel family,
    YearMonth period,
    LocalDate announce,
    @Nullable CountryLabel country,
    @Nullable String proposed,
    @Nullable LocalDate ends,
    String reasons)
    implements Notice {
  public boolean withdrawn() {
    return ends == null;
  }

  @Override
  public String template() {
    return "consultation-change";
  }
}
