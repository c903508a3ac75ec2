package org.indexops.calculation.methodology;

import java.time.LocalDate;
import java.util.Optional;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Trading;

/** Says when a calculation needs months of closes and volumes. Ordinary closes never do. */
public final class TradingNeeds {
  private TradingNeeds() {}

  /**
   * For closing the days after one up to another; or, if they are the same, for a step after that
   * day's close.
   */
  public static Optional<Trading.Window> of(Facts facts, LocalDate from, LocalDate to) {
    IndexDefinition root = facts.family().root();
    int months = Methodologies.of(root).monthsOfTrading();
    if (months == 0) {
      return Optional.empty();
    }
    LocalDate base = root.baseDate();
    boolean selects =
        from.equals(to)
            ? to.equals(base)
                || facts.timetable().reviewSchedule().orElseThrow().touching(to, to).stream()
                    .anyMatch(review -> review.cutOff().equals(to))
            : base.isAfter(from) && !base.isAfter(to);
    LocalDate day = from.equals(to) ? to : base;
    return selects
        ? Optional.of(new Trading.Window(day.withDayOfMonth(1).minusMonths(months), day))
        : Optional.empty();
  }
}
