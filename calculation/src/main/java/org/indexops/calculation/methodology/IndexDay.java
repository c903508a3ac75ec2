package org.indexops.calculation.methodology;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.policy.Limits;
import org.jspecify.annotations.Nullable;

/** One index at one close, as a methodology sees it. Its parent has already taken the same step. */
public record IndexDay(
    IndexDefinition definition,
    IndexBook book,
    @Nullable IndexBook parentBook,
    Valuation market,
    SharedWork shared) {
  /** For an index that takes its step alone. */
  public IndexDay(
      IndexDefinition definition,
      IndexBook book,
      @Nullable IndexBook parentBook,
      Valuation market) {
    this(definition, book, parentBook, market, new SharedWork());
  }

  public IndexId id() {
    return definition.id();
  }

  public LocalDate day() {
    return market.day();
  }

  public Facts facts() {
    return market.facts();
  }

  public Limits limits() {
    return facts().limits(day());
  }

  /** The parent's book; for a GIMI segment, the root's. */
  public IndexBook parent() {
    return requireNonNull(parentBook, "a root has no parent");
  }
}
