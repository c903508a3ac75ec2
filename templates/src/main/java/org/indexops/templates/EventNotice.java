package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The descriptive announcement of one corporate event.
 *
 * @param stage what this notice says: undetermined, expected, confirmed, amended, cancelled or
 *     implemented
 * @param status how sure the event now is
 * @param usdMillions the change in free float-adjusted market capitalization, where it can be told
 */
public record EventNotice(
    IndexLabel family,
    String id,
    String type,
    SecurityLabel security,
    String stage,
    String status,
    boolean late,
    LocalDate announce,
    @Nullable LocalDate effective,
    String terms,
    String effect,
    @Nullable Double usdMillions,
    @Nullable Double countryShare)
    implements Notice {
  @Override
  public YearMonth period() {
    return YearMonth.from(announce);
  }

  @Override
  public String template() {
    return "event";
  }
}
