package org.indexops.calculation.index;

import java.time.YearMonth;
import org.indexops.calculation.rulebook.Overlay;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calendars.cycle.IndexSchedule;
import org.jspecify.annotations.Nullable;

/**
 * The keys that only some methodologies take, and those that say how an index is published.
 *
 * @param universe GIMI segments that name the same one, or none, are one family
 * @param domestic a Standard index that weights Gulf securities by their Domestic Inclusion Factors
 * @param transitionFrom the review at which a Standard index starts its move to GIMI
 * @param edition of a GIMI segment; the default for any other index
 * @param schedule null for an index that is reviewed with its parent, or by its methodology
 * @param rulebook of an index defined by rules, and null for any other
 * @param overlay null for an index that has members
 */
public record IndexOptions(
    Scope scope,
    @Nullable String universe,
    boolean domestic,
    @Nullable YearMonth transitionFrom,
    GimiEdition edition,
    @Nullable IndexSchedule schedule,
    @Nullable Rulebook rulebook,
    @Nullable Overlay overlay,
    PublishedAs publication) {
  public static final IndexOptions NONE = new IndexOptions(Scope.ALL, null, false, null);

  public IndexOptions(
      Scope scope,
      @Nullable String universe,
      boolean domestic,
      @Nullable YearMonth transitionFrom) {
    this(
        scope,
        universe,
        domestic,
        transitionFrom,
        GimiEdition.DEFAULT,
        null,
        null,
        null,
        PublishedAs.NONE);
  }

  public IndexOptions withEdition(GimiEdition changed) {
    return new IndexOptions(
        scope,
        universe,
        domestic,
        transitionFrom,
        changed,
        schedule,
        rulebook,
        overlay,
        publication);
  }

  public IndexOptions withTransitionFrom(@Nullable YearMonth changed) {
    return new IndexOptions(
        scope, universe, domestic, changed, edition, schedule, rulebook, overlay, publication);
  }

  public IndexOptions withSchedule(@Nullable IndexSchedule changed) {
    return new IndexOptions(
        scope,
        universe,
        domestic,
        transitionFrom,
        edition,
        changed,
        rulebook,
        overlay,
        publication);
  }

  public IndexOptions withRulebook(@Nullable Rulebook changed) {
    return new IndexOptions(
        scope,
        universe,
        domestic,
        transitionFrom,
        edition,
        schedule,
        changed,
        overlay,
        publication);
  }

  public IndexOptions withOverlay(@Nullable Overlay changed) {
    return new IndexOptions(
        scope,
        universe,
        domestic,
        transitionFrom,
        edition,
        schedule,
        rulebook,
        changed,
        publication);
  }

  public IndexOptions withPublication(PublishedAs changed) {
    return new IndexOptions(
        scope, universe, domestic, transitionFrom, edition, schedule, rulebook, overlay, changed);
  }
}
