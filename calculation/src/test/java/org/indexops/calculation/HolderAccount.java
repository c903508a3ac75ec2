package org.indexops.calculation;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;

/**
 * The wealth of someone who buys an index's published holdings at each close, and keeps all that
 * those shares yield. It reads the raw inputs, counts shares and cash, and calls none of the
 * calculation: it has no price adjustment factor and no divisor.
 */
final class HolderAccount {
  /** The price at which a security is on the books, in its currency. */
  private record Mark(LocalDate day, double price, Set<String> soldSpinOffs) {}

  /** What one share has turned into. */
  private static final class Proceeds {
    double shares = 1;
    double cash;

    /**
     * Under the S&amp;P table, special dividends are spread over the index before the day starts.
     */
    double cashAtOpen;
  }

  private final RandomMarket market;
  private final boolean sp;
  private final Map<SecurityId, List<CorporateEvent>> events;
  private final Map<SecurityId, String> currencies = new HashMap<>();
  private final Map<IndexId, Double> wealth = new HashMap<>();
  private Map<SecurityId, Mark> marks = new HashMap<>();
  private Map<IndexId, Holdings> held = Map.of();
  private LocalDate yesterday = RandomMarket.BASE;
  private LocalDate today = RandomMarket.BASE;

  HolderAccount(RandomMarket market) {
    this.market = market;
    sp = market.indexes.get(0).methodology() == MethodologyId.SP_GLOBAL_INFRASTRUCTURE;
    events = market.events.stream().collect(Collectors.groupingBy(CorporateEvent::security));
    market.rows.forEach(row -> currencies.put(row.id(), row.currency().code()));
    market.indexes.forEach(index -> wealth.put(index.id(), 100.0));
  }

  double wealth(IndexId index) {
    return wealth.get(index);
  }

  /** Lives through the day that ends at the next close. */
  void hold(LocalDate day) {
    yesterday = today;
    today = day;
    held.forEach(
        (index, holdings) -> {
          double cost = 0;
          double worth = 0;
          for (Holding holding : holdings.all()) {
            SecurityId id = holding.security();
            Mark before = marks.get(id);
            Mark now = closing(id);
            Proceeds got = follow(id, before, now.day(), now.price(), sp && !isUnderRules(index));
            cost +=
                holding.indexShares() * (before.price() - got.cashAtOpen) / perUsd(id, yesterday);
            worth +=
                holding.indexShares() * (got.shares * now.price() + got.cash) / perUsd(id, today);
          }
          wealth.put(index, wealth.get(index) * (cost == 0 ? 1 : worth / cost));
        });
    marks = marks.keySet().stream().collect(Collectors.toMap(id -> id, this::closing));
  }

  private boolean isUnderRules(IndexId id) {
    return market.indexes.stream()
        .anyMatch(
            index ->
                index.id().equals(id)
                    && (index.methodology() == MethodologyId.RULES
                        || isUnderRules(index.parent())));
  }

  /** Trades into new holdings at the prices on the books. */
  void buy(Map<IndexId, Holdings> holdings) {
    held = holdings;
    Set<SecurityId> all = new TreeSet<>();
    holdings.values().forEach(index -> all.addAll(index.bySecurity().keySet()));
    marks.keySet().retainAll(all);
    all.forEach(id -> marks.computeIfAbsent(id, this::lastPrinted));
    for (SecurityId id : sp ? Set.<SecurityId>of() : all) {
      for (CorporateEvent event : eventsOf(id, marks.get(id).day(), today)) {
        Mark mark = marks.get(id);
        if (event.terms() instanceof EventTerms.SpinOff spinOff
            && all.contains(spinOff.spun())
            && !mark.soldSpinOffs().contains(event.id())) {
          // The shares received are sold, since the index holds that company in its own right.
          Set<String> sold = new HashSet<>(mark.soldSpinOffs());
          sold.add(event.id());
          double parentShares =
              follow(id, mark, event.date().minusDays(1), Double.NaN, false).shares;
          marks.put(
              id, new Mark(mark.day(), mark.price() - parentShares * received(id, event), sold));
        }
      }
    }
  }

  /** Where a security ends today. */
  private Mark closing(SecurityId id) {
    Mark mark = marks.containsKey(id) ? marks.get(id) : lastPrinted(id);
    Mark printed = lastPrinted(id);
    if (printed.day().isAfter(mark.day()) && !isSuspended(id, printed.day())) {
      mark = printed;
    }
    boolean traded = mark.day().equals(today);
    for (CorporateEvent event : eventsOf(id, yesterday, today)) {
      if (event.terms() instanceof EventTerms.Deletion deletion) {
        if (deletion.price() != null || (deletion.bankrupt() && !traded)) {
          return new Mark(today, deletion.price() != null ? deletion.price() : 0.00001, Set.of());
        }
      } else if (event.terms() instanceof EventTerms.Acquisition deal && !traded) {
        double paid = deal.cash() == null ? 0 : deal.cash();
        if (deal.ratio() != null) {
          paid += deal.ratio().perShare() * worth(deal.acquirer(), today) * perUsd(id, today);
        }
        // That is for a share as it stood before the deal's day.
        Mark eve = new Mark(event.date().minusDays(1), paid, Set.of());
        return new Mark(today, paid / follow(id, eve, today, 0, false).shares, Set.of());
      }
    }
    return mark;
  }

  /** In dollars today, one share as it stood after a day's ex-dates. */
  private double worth(SecurityId id, LocalDate asOf) {
    Mark now = closing(id);
    if (now.day().isBefore(asOf)) {
      Proceeds due = follow(id, now, asOf, Double.NaN, false);
      return (now.price() - due.cash) / due.shares / perUsd(id, today);
    }
    Proceeds got = follow(id, new Mark(asOf, now.price(), Set.of()), now.day(), now.price(), false);
    return (got.shares * now.price() + got.cash) / perUsd(id, today);
  }

  /** What a spin-off gives for one share, in the parent's currency. */
  private double received(SecurityId parent, CorporateEvent event) {
    EventTerms.SpinOff spinOff = (EventTerms.SpinOff) event.terms();
    return spinOff.ratio().perShare() * worth(spinOff.spun(), event.date()) * perUsd(parent, today);
  }

  /** Takes one share through its ex-dates. {@code close} is NaN if it has not traded since them. */
  private Proceeds follow(SecurityId id, Mark from, LocalDate upTo, double close, boolean spTable) {
    Proceeds got = new Proceeds();
    double theoretical = from.price();
    List<CorporateEvent> all = eventsOf(id, from.day(), upTo);
    for (LocalDate exDate : all.stream().map(CorporateEvent::date).distinct().toList()) {
      double shares = 1;
      double dividend = 0;
      double special = 0;
      double other = 0;
      for (CorporateEvent event : eventsOf(id, exDate.minusDays(1), exDate)) {
        EventTerms terms = event.terms();
        if (terms instanceof EventTerms.Dividend paid) {
          dividend += paid.amount();
        } else if (terms instanceof EventTerms.SpecialDividend paid) {
          special += paid.amount();
        } else if (terms instanceof EventTerms.Split split) {
          shares += split.ratio().perShare() - 1;
        } else if (terms instanceof EventTerms.Bonus bonus) {
          shares += bonus.ratio().perShare();
        } else if (terms instanceof EventTerms.SpinOff
            && !from.soldSpinOffs().contains(event.id())) {
          other += received(id, event);
        } else if (terms instanceof EventTerms.Rights rights
            && !lapses(id, exDate)
            && rights.price()
                < (spTable || Double.isNaN(close)
                    ? theoretical
                    : close * splits(id, exDate, upTo))) {
          shares += rights.ratio().perShare();
          other -= rights.ratio().perShare() * rights.price();
        }
      }
      if (spTable) {
        // What is detached buys more of the same stock, at what is left of the last close.
        got.cashAtOpen += got.shares * special;
        got.shares += got.shares * other / (theoretical - special - other);
        got.cash += got.shares * dividend;
      } else {
        got.cash += got.shares * (dividend + special + other);
      }
      got.shares *= shares;
      theoretical = (theoretical - special - other) / shares;
    }
    return got;
  }

  /** Nobody subscribes to shares of a company that is bought that day and never trades again. */
  private boolean lapses(SecurityId id, LocalDate exDate) {
    return (!market.closes.get(id).containsKey(today) || isSuspended(id, today))
        && eventsOf(id, yesterday, exDate).stream()
            .anyMatch(event -> event.terms() instanceof EventTerms.Acquisition);
  }

  private double splits(SecurityId id, LocalDate after, LocalDate upTo) {
    return eventsOf(id, after, upTo).stream()
        .mapToDouble(
            event -> event.terms() instanceof EventTerms.Split split ? split.ratio().perShare() : 1)
        .reduce(1, (a, b) -> a * b);
  }

  private boolean isSuspended(SecurityId id, LocalDate day) {
    List<CorporateEvent> past = eventsOf(id, LocalDate.MIN, day);
    return past.stream().filter(event -> event.terms() instanceof EventTerms.Suspension).count()
        > past.stream().filter(event -> event.terms() instanceof EventTerms.Resumption).count();
  }

  /** The last close at which the security really traded. */
  private Mark lastPrinted(SecurityId id) {
    return market.closes.get(id).headMap(today, true).descendingMap().entrySet().stream()
        .filter(close -> !isSuspended(id, close.getKey()))
        .map(close -> new Mark(close.getKey(), close.getValue(), Set.of()))
        .findFirst()
        .orElseThrow();
  }

  private List<CorporateEvent> eventsOf(SecurityId id, LocalDate after, LocalDate upTo) {
    return events.getOrDefault(id, List.of()).stream()
        .filter(event -> event.date().isAfter(after) && !event.date().isAfter(upTo))
        .sorted(Comparator.comparing(CorporateEvent::date))
        .toList();
  }

  private double perUsd(SecurityId id, LocalDate day) {
    return switch (currencies.get(id)) {
      case "USD" -> 1;
      case "GBp", "GBX" ->
          100 * market.rates.get(new CurrencyCode("GBP")).floorEntry(day).getValue();
      default -> market.rates.get(new CurrencyCode(currencies.get(id))).floorEntry(day).getValue();
    };
  }
}
