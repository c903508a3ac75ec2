package org.indexops.calculation.correction;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;

/** Levels, to be looked up by series and day. */
public final class LevelTable {
  private record Key(IndexId index, SeriesCurrency currency, LocalDate date) {
    static Key of(Level level) {
      return new Key(level.index(), level.currency(), level.date());
    }
  }

  private final Map<Key, Level> levels = new LinkedHashMap<>();

  private LevelTable() {}

  /** Of two for one series and day, the later holds. */
  public static LevelTable of(List<Level> levels) {
    LevelTable table = new LevelTable();
    levels.forEach(level -> table.levels.put(Key.of(level), level));
    return table;
  }

  public List<Level> all() {
    return List.copyOf(levels.values());
  }

  public Optional<Level> counterpart(Level level) {
    return Optional.ofNullable(levels.get(Key.of(level)));
  }

  /** Whether it has this level and its divisors, give or take rounding. */
  public boolean agreesWith(Level level) {
    return counterpart(level)
        .filter(
            own ->
                Stream.of(Variant.values())
                        .noneMatch(variant -> Impact.differ(own.of(variant), level.of(variant)))
                    && !Impact.differ(
                        Objects.requireNonNullElse(own.marketValue(), 0.0),
                        Objects.requireNonNullElse(level.marketValue(), 0.0)))
        .isPresent();
  }
}
