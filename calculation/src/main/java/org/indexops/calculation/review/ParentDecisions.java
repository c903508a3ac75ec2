package org.indexops.calculation.review;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.security.SecurityId;

/** What a review has decided for each parent so far, as its children see it. */
final class ParentDecisions {
  private final Family family;
  private final Map<IndexId, List<Decision>> decisions;
  private final Map<IndexId, IndexBook> books;
  private final Map<IndexId, List<Decision>> completed = new HashMap<>();

  ParentDecisions(
      Family family, Map<IndexId, List<Decision>> decisions, Map<IndexId, IndexBook> books) {
    this.family = family;
    this.decisions = decisions;
    this.books = books;
  }

  /**
   * Empty if the parent has no part in the review. A rulebook needs the terms that it will hold.
   */
  List<Decision> forChild(IndexDefinition child) {
    IndexId parent = family.leaderOf(child);
    if (parent == null || !decisions.containsKey(parent)) {
      return List.of();
    }
    return child.methodology().has(MethodologyId.Trait.FOLLOWS_A_RULEBOOK)
        ? completed.computeIfAbsent(parent, this::withInheritedTerms)
        : requireNonNull(decisions.get(parent));
  }

  /**
   * An index that takes its parent's terms does not repeat them, and may not list those it keeps.
   */
  private List<Decision> withInheritedTerms(IndexId index) {
    List<Decision> own = decisions.getOrDefault(index, List.of());
    IndexId parent =
        family.indexes().stream()
            .filter(one -> one.id().equals(index))
            .findFirst()
            .orElseThrow()
            .parent();
    if (parent == null || !decisions.containsKey(parent)) {
      return own;
    }
    Map<SecurityId, Decision> all = new HashMap<>();
    own.forEach(decision -> all.put(decision.security(), decision));
    IndexBook book = requireNonNull(books.get(index));
    for (Decision above : withInheritedTerms(parent)) {
      Decision made = all.get(above.security());
      if (made == null ? book.holds(above.security()) : made.terms() == null) {
        all.put(
            above.security(),
            new Decision(
                above.security(),
                made == null ? Decision.Verdict.KEEP : made.verdict(),
                above.terms(),
                made == null ? above.reason() : made.reason()));
      }
    }
    return List.copyOf(all.values());
  }
}
