package org.indexops.calculation.security;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calendars.market.Country;

/** Every security's dated rows, at most one a day. */
public final class SecurityMaster {
  private final SortedMap<SecurityId, NavigableMap<LocalDate, SecurityRow>> sorted =
      new TreeMap<>();
  private final Map<SecurityId, NavigableMap<LocalDate, SecurityRow>> rows;
  private final Map<SecurityId, CurrencyCode> onlyCurrency = new HashMap<>();

  private final NavigableMap<LocalDate, List<SecurityRow>> updates = new TreeMap<>();

  private final List<SecurityId> everRestricted;
  private final Set<Country> markets = new HashSet<>();

  public SecurityMaster(Collection<SecurityRow> all) {
    everRestricted =
        all.stream()
            .filter(row -> row.listing().screening().restriction() != Restriction.NONE)
            .map(SecurityRow::id)
            .distinct()
            .sorted()
            .toList();
    all.forEach(
        row -> sorted.computeIfAbsent(row.id(), id -> new TreeMap<>()).put(row.date(), row));
    all.forEach(row -> markets.add(row.market()));
    rows = new HashMap<>(sorted);
    rows.forEach(
        (id, history) -> {
          CurrencyCode first = history.firstEntry().getValue().currency();
          if (history.values().stream().allMatch(row -> row.currency().equals(first))) {
            onlyCurrency.put(id, first);
          }
          history
              .tailMap(history.firstKey(), false)
              .forEach(
                  (date, row) -> updates.computeIfAbsent(date, any -> new ArrayList<>()).add(row));
        });
  }

  /** Every market in which a security is ever listed. */
  public Set<Country> markets() {
    return Collections.unmodifiableSet(markets);
  }

  /** In order of id. */
  public Set<SecurityId> ids() {
    return Collections.unmodifiableSet(sorted.keySet());
  }

  /** Those with a restriction in any row, in order of id. */
  public List<SecurityId> everRestricted() {
    return everRestricted;
  }

  /** Oldest first; empty for an unknown security. */
  public List<SecurityRow> history(SecurityId id) {
    return List.copyOf(rowsOf(id).values());
  }

  /**
   * The securities with a row other than their first after one day, up to and including another.
   */
  public List<SecurityId> updated(LocalDate after, LocalDate upTo) {
    return updates.subMap(after, false, upTo, true).values().stream()
        .flatMap(List::stream)
        .map(SecurityRow::id)
        .distinct()
        .sorted()
        .toList();
  }

  public Optional<SecurityRow> knownOn(SecurityId id, LocalDate day) {
    return Optional.ofNullable(rowsOf(id).floorEntry(day)).map(Map.Entry::getValue);
  }

  /** The row known on a day, or else the first: for names and currencies, never for selection. */
  public Optional<SecurityRow> nearest(SecurityId id, LocalDate day) {
    return knownOn(id, day)
        .or(() -> Optional.ofNullable(rowsOf(id).firstEntry()).map(Map.Entry::getValue));
  }

  /** The last GICS code that a row gives on or before a day, whether or not it is in force yet. */
  public Optional<Gics> statedGics(SecurityId id, LocalDate day) {
    return rowsOf(id).headMap(day, true).descendingMap().values().stream()
        .flatMap(row -> Stream.ofNullable(row.gics()))
        .findFirst();
  }

  /** The first day, from a given one, on which a security is quoted in another currency. */
  public Optional<LocalDate> otherCurrencyFrom(
      SecurityId id, CurrencyCode currency, LocalDate from) {
    if (currency.equals(onlyCurrency.get(id))) {
      return Optional.empty();
    }
    NavigableMap<LocalDate, SecurityRow> history = rowsOf(id);
    return history
        .tailMap(Objects.requireNonNullElse(history.floorKey(from), from), true)
        .values()
        .stream()
        .filter(row -> !row.currency().equals(currency))
        .map(SecurityRow::date)
        .findFirst();
  }

  private NavigableMap<LocalDate, SecurityRow> rowsOf(SecurityId id) {
    return rows.getOrDefault(id, Collections.emptyNavigableMap());
  }
}
