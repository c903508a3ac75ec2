package org.indexops.calculation.correction;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;

/** Compares recalculated levels with published ones, a day at a time and in order. */
public final class Impact {
  /** Two routes to one number differ by rounding alone within this. */
  private static final double ROUNDING = 1e-12;

  private final Map<IndexId, Effect> largest = new HashMap<>();
  private final NavigableMap<LocalDate, Double> worstOfDay = new TreeMap<>();

  public static boolean differ(double one, double other) {
    return Math.abs(one - other) > ROUNDING * Math.max(Math.abs(one), Math.abs(other));
  }

  public void compare(List<Level> published, List<Level> corrected) {
    LevelTable table = LevelTable.of(published);
    corrected.forEach(now -> table.counterpart(now).ifPresent(was -> compare(was, now)));
  }

  /** One for each index that is affected, the largest first. */
  public List<Effect> effects() {
    return largest.values().stream().sorted(Effect.LARGEST_FIRST).toList();
  }

  Optional<LocalDate> firstDayReaching(double basisPoints) {
    return worstOfDay.entrySet().stream()
        .filter(day -> day.getValue() >= basisPoints)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private void compare(Level was, Level now) {
    for (Variant variant : now.variants()) {
      if (differ(was.of(variant), now.of(variant))) {
        Effect known = largest.get(now.index());
        Effect effect =
            new Effect(
                now.index(),
                known == null ? now.date() : known.firstDay(),
                now.date(),
                now.currency(),
                variant,
                was.of(variant),
                now.of(variant));
        if (known == null || effect.size() > known.size()) {
          largest.put(now.index(), effect);
        }
        worstOfDay.merge(now.date(), effect.size(), Math::max);
      }
    }
  }
}
