package org.indexops.db.inmemory;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.NoDatabase;
import org.indexops.db.holding.ChangeStore;

/** Changes, as they happened. */
public final class InMemoryChanges extends ChangeStore {
  /** The order of {@link ChangeStore#forEach}, in a stable sort. */
  public static final Comparator<Change> ORDER =
      Comparator.comparing(Change::effective)
          .thenComparing(Change::index)
          .thenComparing(Change::security);

  private final List<Change> changes;

  public InMemoryChanges(InMemoryTables tables) {
    super(NoDatabase.SQL);
    changes = tables.create();
  }

  @Override
  public void add(List<Change> more) {
    changes.addAll(more);
  }

  @Override
  public Set<LocalDate> membershipDays(IndexId index) {
    return all()
        .filter(change -> change.index().equals(index) && change.altersMembership())
        .map(Change::effective)
        .collect(Collectors.toSet());
  }

  public Stream<Change> all() {
    return changes.stream();
  }
}
