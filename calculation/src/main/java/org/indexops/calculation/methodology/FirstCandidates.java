package org.indexops.calculation.methodology;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;

/**
 * An index on a schedule of its own that starts on an implementation day chooses among its parent's
 * members at that review's cut-off. It does not exist then, so the parent remembers them.
 */
final class FirstCandidates {
  /** By parent, the last base date of a child whose first cut-off is today. */
  private final Map<IndexId, LocalDate> wanted = new HashMap<>();

  private final LocalDate day;

  FirstCandidates(Facts facts, LocalDate day) {
    this.day = day;
    for (IndexDefinition child : facts.family().indexes()) {
      IndexId parent = child.parent();
      if (parent != null
          && child.options().schedule() != null
          && child.baseDate().isAfter(day)
          && child.baseDate().isBefore(day.plusYears(1))
          && Methodologies.of(child).earlierFirstSelection(facts, child).equals(Optional.of(day))) {
        wanted.merge(parent, child.baseDate(), BinaryOperator.maxBy(Comparator.naturalOrder()));
      }
    }
  }

  /** After an index's own step, which may have replaced all else that it remembers. */
  void remember(IndexBook book) {
    Map<LocalDate, Memory.PastMembers> before = book.opening().memory().pastMembers();
    LocalDate until =
        before.containsKey(day) ? before.get(day).keptUntil() : wanted.get(book.index());
    Map<LocalDate, Memory.PastMembers> kept = new HashMap<>(before);
    kept.values().removeIf(past -> past.keptUntil().isBefore(day));
    if (until != null) {
      kept.put(day, new Memory.PastMembers(until, book.closing().bySecurity().keySet()));
    }
    if (!kept.equals(book.memory().pastMembers())) {
      book.remember(book.memory().withPastMembers(kept));
    }
  }
}
