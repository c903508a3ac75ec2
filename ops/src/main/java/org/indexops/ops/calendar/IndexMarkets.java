package org.indexops.ops.calendar;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.market.Country;

/**
 * The markets in which an index may hold securities. Without running its reviews that is known only
 * from its root's memberships; a root that has none draws on every security.
 */
public final class IndexMarkets {
  private record Key(IndexId root, LocalDate day) {}

  private final Map<IndexId, IndexId> roots = new HashMap<>();
  private final SecurityMaster securities;
  private final Map<IndexId, List<Membership>> memberships;
  private final Map<Key, SortedSet<Country>> known = new HashMap<>();

  IndexMarkets(List<Family> families, SecurityMaster securities, List<Membership> memberships) {
    families.forEach(
        family -> family.indexes().forEach(index -> roots.put(index.id(), family.id())));
    this.securities = securities;
    this.memberships = memberships.stream().collect(Collectors.groupingBy(Membership::index));
  }

  /** A security that joins or leaves at the day's close counts: it must be traded on that day. */
  SortedSet<Country> on(IndexId index, LocalDate day) {
    return known.computeIfAbsent(new Key(requireNonNull(roots.get(index)), day), this::countries);
  }

  private SortedSet<Country> countries(Key key) {
    List<Membership> spells = memberships.get(key.root());
    Stream<SecurityId> held =
        spells == null
            ? securities.ids().stream()
            : spells.stream().filter(spell -> spans(spell, key.day())).map(Membership::security);
    return held.flatMap(id -> securities.nearest(id, key.day()).stream())
        .map(SecurityRow::market)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean spans(Membership spell, LocalDate day) {
    return !spell.added().isAfter(day)
        && (spell.deleted() == null || !spell.deleted().isBefore(day));
  }
}
