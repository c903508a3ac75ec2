package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A committee has made a coming review a light rebalancing, or a full review again.
 *
 * @param trigger what allows a light one, in words; null for a full review
 */
public record ReviewKindNotice(
    IndexLabel family,
    YearMonth period,
    LocalDate announce,
    @Nullable String trigger,
    String reason,
    LocalDate results,
    LocalDate implement)
    implements Notice {
  @Override
  public String template() {
    return "review-kind";
  }
}
