package org.indexops.db.inmemory;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.NoDatabase;
import org.indexops.db.levels.LevelStore;

/** Levels, as they were added. */
public final class InMemoryLevels extends LevelStore {
  /** The order of {@link LevelStore#forEach}. */
  public static final Comparator<Level> ORDER =
      Comparator.comparing(Level::date)
          .thenComparing(Level::index)
          .thenComparing(level -> level.currency().toString());

  private final List<Level> levels;

  public InMemoryLevels(InMemoryTables tables) {
    super(NoDatabase.SQL);
    levels = tables.create();
  }

  @Override
  public void add(IndexId family, long batch, List<Level> more) {
    levels.addAll(more);
  }

  @Override
  public List<Level> on(IndexId family, LocalDate day) {
    // A slice's base level comes a day late, so the list is in order of date to within a day.
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(day);
    int first = levels.size();
    while (first > 0 && !levels.get(first - 1).date().isBefore(eve)) {
      first--;
    }
    return levels.subList(first, levels.size()).stream()
        .filter(level -> level.date().equals(day))
        .toList();
  }

  /** Only an operator withholds a day. */
  @Override
  public Set<LocalDate> withheld(IndexId family) {
    return Set.of();
  }

  public Stream<Level> all() {
    return levels.stream();
  }
}
