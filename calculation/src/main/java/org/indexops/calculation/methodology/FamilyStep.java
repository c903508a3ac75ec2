package org.indexops.calculation.methodology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.review.AppliedDecisions;

/** What one step did to a family. */
public record FamilyStep(
    Map<IndexId, Holdings> holdings,
    List<Change> changes,
    List<Warning> warnings,
    List<AppliedDecisions> applied) {
  public FamilyStep(Map<IndexId, Holdings> holdings, List<Change> changes, List<Warning> warnings) {
    this(holdings, changes, warnings, List.of());
  }

  /**
   * Takes each index through a step, parents first.
   *
   * <p>An index is built afresh at every step of its base date, so that it starts from what its
   * parent holds when that day is over.
   */
  public static FamilyStep take(
      Map<IndexId, Holdings> opening, Valuation market, BiConsumer<Methodology, IndexDay> step) {
    Map<IndexId, IndexBook> books = new HashMap<>();
    Map<IndexId, Holdings> holdings = new HashMap<>();
    List<Change> changes = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    List<AppliedDecisions> applied = new ArrayList<>();
    FirstCandidates firstCandidates = new FirstCandidates(market.facts(), market.day());
    Valuation held = market;
    SharedWork shared = new SharedWork();
    for (IndexDefinition definition : market.facts().family().indexes()) {
      if (definition.baseDate().isAfter(market.day())) {
        continue;
      }
      boolean launching = definition.baseDate().equals(market.day());
      Holdings start = launching ? Holdings.NONE : opening.get(definition.id());
      if (start == null) {
        throw new BadDataException(
            "%s has no holdings, although its base date, %s, has passed."
                .formatted(definition.id(), definition.baseDate()));
      }
      IndexBook book = new IndexBook(definition.id(), market.day(), start);
      IndexId leader = market.facts().family().leaderOf(definition);
      IndexDay index =
          new IndexDay(definition, book, leader == null ? null : books.get(leader), held, shared);
      if (launching) {
        Methodologies.of(definition).construct(index);
      } else {
        step.accept(Methodologies.of(definition), index);
      }
      firstCandidates.remember(book);
      Holdings closing = book.closing();
      if (definition.options().overlay() == null
          && closing.all().isEmpty()
          && (launching || !start.all().isEmpty())) {
        book.warn(
            Warning.Kind.EMPTY_INDEX,
            "%s has no constituents. Its level stays flat until it has one."
                .formatted(definition.id()));
      }
      books.put(definition.id(), book);
      holdings.put(definition.id(), closing);
      if (launching || !book.changes().isEmpty()) {
        held =
            held.holding(
                security ->
                    holdings.values().stream()
                        .anyMatch(one -> one.bySecurity().containsKey(security)));
      }
      changes.addAll(book.changes());
      warnings.addAll(book.warnings());
      book.applied().ifPresent(applied::add);
    }
    return new FamilyStep(holdings, changes, warnings, applied);
  }

  public FamilyState state(Valuation market) {
    return FamilyState.of(holdings, market);
  }
}
