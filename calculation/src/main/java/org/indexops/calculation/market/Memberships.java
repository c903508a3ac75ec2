package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;

/** The spells of securities in {@code supplied} indexes. */
public final class Memberships {
  private record Key(IndexId index, SecurityId security) {}

  private final Map<Key, List<Membership>> spells = new HashMap<>();
  private final Map<IndexId, NavigableMap<LocalDate, Set<SecurityId>>> boundaries = new HashMap<>();

  public Memberships(Collection<Membership> all) {
    for (Membership spell : all) {
      spells
          .computeIfAbsent(new Key(spell.index(), spell.security()), key -> new ArrayList<>())
          .add(spell);
      Map<LocalDate, Set<SecurityId>> days =
          boundaries.computeIfAbsent(spell.index(), index -> new TreeMap<>());
      Stream.concat(Stream.of(spell.added()), Stream.ofNullable(spell.deleted()))
          .forEach(day -> days.computeIfAbsent(day, key -> new HashSet<>()).add(spell.security()));
    }
  }

  /** The spell that holds after a day's close. */
  public Optional<Membership> spell(IndexId index, SecurityId security, LocalDate day) {
    return spells.getOrDefault(new Key(index, security), List.of()).stream()
        .filter(
            spell ->
                !spell.added().isAfter(day)
                    && (spell.deleted() == null || spell.deleted().isAfter(day)))
        .findFirst();
  }

  /** The securities with a spell that starts or ends after one day, up to and including another. */
  public NavigableSet<SecurityId> changing(IndexId index, LocalDate after, LocalDate upTo) {
    NavigableSet<SecurityId> securities = new TreeSet<>();
    NavigableMap<LocalDate, Set<SecurityId>> days = boundaries.get(index);
    if (days != null && upTo.isAfter(after)) {
      days.subMap(after, false, upTo, true).values().forEach(securities::addAll);
    }
    return securities;
  }
}
