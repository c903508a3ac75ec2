package org.indexops.calculation.definition;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.correction.LevelTable;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.subset.Slices;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * The currencies that a new definition adds to running indexes. Each starts at the base value on
 * the effective day, so that day must be closed by itself.
 *
 * @param seeds stand-ins for the eve's levels, which the close needs and nobody sees
 */
public record NewSeries(List<Level> published, List<Level> seeds) {
  /** {@code eve} is the levels of the last day closed. */
  public static NewSeries of(Family family, List<Level> eve) {
    Map<IndexId, IndexDefinition> defined =
        family.indexes().stream().collect(Collectors.toMap(IndexDefinition::id, index -> index));
    List<Level> seeds = new ArrayList<>();
    eve.stream()
        .collect(Collectors.groupingBy(Level::index))
        .forEach(
            (id, levels) ->
                Optional.ofNullable(defined.get(id))
                    .or(
                        () ->
                            family.indexes().stream()
                                .filter(
                                    split ->
                                        Slices.areDefinedBy(split) && Slices.isSliceOf(split, id))
                                .findFirst())
                    .ifPresent(
                        index ->
                            index.currencies().stream()
                                .filter(
                                    currency ->
                                        levels.stream()
                                            .noneMatch(level -> level.currency().equals(currency)))
                                .forEach(
                                    currency ->
                                        seeds.add(
                                            new Level(
                                                id,
                                                levels.get(0).date(),
                                                currency,
                                                index.baseValue(),
                                                index.baseValue(),
                                                index.baseValue(),
                                                null)))));
    return new NewSeries(eve, seeds);
  }

  /** What the close chains from. */
  public List<Level> opening() {
    return seeds.isEmpty() ? published : Stream.concat(published.stream(), seeds.stream()).toList();
  }

  /** The close's levels, with each new series at its base value. */
  public List<Level> started(List<Level> closed) {
    if (seeds.isEmpty()) {
      return closed;
    }
    LevelTable table =
        LevelTable.of(
            seeds.stream()
                .map(seed -> moved(seed, DayCalendar.BUSINESS_DAYS.next(seed.date()), null))
                .toList());
    return closed.stream()
        .map(
            level ->
                table
                    .counterpart(level)
                    .map(base -> moved(base, level.date(), level.marketValue()))
                    .orElse(level))
        .toList();
  }

  private static Level moved(Level base, LocalDate day, @Nullable Double marketValue) {
    return new Level(
        base.index(), day, base.currency(), base.price(), base.gross(), base.net(), marketValue);
  }
}
