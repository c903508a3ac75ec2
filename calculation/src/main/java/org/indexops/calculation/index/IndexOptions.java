package org.indexops.calculation.index;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The keys that only some methodologies take.
 *
 * @param universe GIMI segments that name the same one, or none, are one family
 * @param domestic a Standard index that weights Gulf securities by their Domestic Inclusion Factors
 * @param transitionFrom the review at which a Standard index starts its move to GIMI
 * @param edition of a GIMI segment; the default for any other index
 */
public record IndexOptions(
    Scope scope,
    @Nullable String universe,
    boolean domestic,
    @Nullable YearMonth transitionFrom,
    GimiEdition edition) {
  public static final IndexOptions NONE = new IndexOptions(Scope.ALL, null, false, null);

  public IndexOptions(
      Scope scope,
      @Nullable String universe,
      boolean domestic,
      @Nullable YearMonth transitionFrom) {
    this(scope, universe, domestic, transitionFrom, GimiEdition.DEFAULT);
  }

  public IndexOptions withEdition(GimiEdition changed) {
    return new IndexOptions(scope, universe, domestic, transitionFrom, changed);
  }
}
