package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.indexops.calculation.security.SecurityId;

/**
 * The months of closes and volumes that a selection reads. They are loaded only for the days on
 * which a family selects.
 */
public record Trading(Window window, Map<SecurityId, Trades> trades) {
  /** Both days are included. */
  public record Window(LocalDate from, LocalDate to) {
    /** The shortest window that holds both. */
    public Window span(Window other) {
      return new Window(
          from.isBefore(other.from) ? from : other.from, to.isAfter(other.to) ? to : other.to);
    }
  }

  /** Only these of its days. */
  public Trading within(Window days) {
    Map<SecurityId, Trades> kept = new HashMap<>();
    trades.forEach(
        (security, all) -> {
          int first = all.closes().lastUpTo(days.from().minusDays(1)) + 1;
          int end = all.closes().lastUpTo(days.to()) + 1;
          if (first < end) {
            kept.put(
                security,
                new Trades(all.closes().part(first, end), all.volumes().part(first, end)));
          }
        });
    return new Trading(days, kept);
  }

  public Trades of(SecurityId security) {
    return trades.getOrDefault(security, Trades.NONE);
  }
}
