package org.indexops.calculation.standard;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.SecurityId;

/** Standard has no liquidity floor, so a review can add a security that has stopped trading. */
final class IdleAdditions {
  private IdleAdditions() {}

  /** The day of its last price, if that is more than a month before another. */
  static Optional<LocalDate> idleSince(Valuation market, SecurityId security, LocalDate day) {
    return market
        .findQuote(security)
        .map(Quote::date)
        .filter(last -> last.isBefore(day.minusMonths(1)));
  }

  /** Of the additions made so far in this step. */
  static void warn(IndexDay index, LocalDate cutOff) {
    List<String> idle =
        index.book().changes().stream()
            .filter(change -> change.kind() == Change.Kind.ADD)
            .map(Change::security)
            .filter(security -> idleSince(index.market(), security, cutOff).isPresent())
            .map(SecurityId::value)
            .toList();
    if (!idle.isEmpty()) {
      index
          .book()
          .warn(
              Warning.Kind.IDLE_ADDITION,
              "%s adds %s, with no price in the month before the cut-off or since. Add a deletion event for a security that is no longer listed."
                  .formatted(index.id(), String.join(", ", idle)));
    }
  }
}
