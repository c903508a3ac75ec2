package org.indexops.calculation.event;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.market.BadDataException;

/**
 * One security's events on one ex-date. All their terms are per share held before it, so they add.
 *
 * @param exPrice the first close without the entitlements, which decides whether rights are taken
 *     up
 */
public record ExDay(List<CorporateEvent> events, double exPrice) {

  /** Groups the events that have waited for one close, oldest first. */
  public static List<ExDay> sequence(List<CorporateEvent> events, double close) {
    NavigableMap<LocalDate, List<CorporateEvent>> byDate =
        events.stream()
            .collect(
                Collectors.groupingBy(CorporateEvent::date, TreeMap::new, Collectors.toList()));
    Deque<ExDay> days = new ArrayDeque<>();
    double price = close;
    for (List<CorporateEvent> sameDay : byDate.descendingMap().values()) {
      ExDay day = new ExDay(sameDay, price);
      days.addFirst(day);
      // An earlier ex-date's terms are per share as it stood before this one.
      price *= day.shares();
    }
    return List.copyOf(days);
  }

  /** The shares that one share becomes. */
  public double shares() {
    double kept = 1;
    double gained = 0;
    int splits = 0;
    for (CorporateEvent event : events) {
      if (event.terms() instanceof EventTerms.Split split) {
        kept = splits++ == 0 ? split.ratio().perShare() : kept + split.ratio().perShare() - 1;
      } else if (event.terms() instanceof EventTerms.Bonus bonus) {
        gained += bonus.ratio().perShare();
      } else if (event.terms() instanceof EventTerms.Rights rights && takenUp(rights)) {
        gained += rights.ratio().perShare();
      }
    }
    if (kept <= 0) {
      throw new BadDataException(
          "The splits of %s on %s leave no shares. State them as one split."
              .formatted(events.get(0).security(), events.get(0).date()));
    }
    return kept + gained;
  }

  /**
   * The shares that one share becomes through some ex-dates, for a holder who puts in no money: all
   * that splits and bonus issues give, and as many as its rights are worth.
   */
  public static double keptShares(List<ExDay> days) {
    double shares = 1;
    for (ExDay day : days) {
      double kept = day.shares();
      for (CorporateEvent event : day.events()) {
        if (event.terms() instanceof EventTerms.Rights rights && day.takenUp(rights)) {
          kept -= rights.ratio().perShare() * rights.price() / day.exPrice();
        }
      }
      shares *= kept;
    }
    return shares;
  }

  public boolean takenUp(EventTerms.Rights rights) {
    return rights.price() < exPrice;
  }
}
