package org.indexops.activities.correction;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.notice.AnnouncementDays;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.correction.LevelTable;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.Valuation;
import org.indexops.db.correction.RestatementStore;
import org.indexops.db.holding.ChangeStore;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.levels.LevelStore;
import org.indexops.db.levels.RestatedLevelStore;

/** Stores recalculated days beside those that they supersede. */
final class Restating implements Recalculation.Listener {
  private final FamilyBooks books;
  private final long restatement;
  private final List<Change> changes = new ArrayList<>();

  private Restating(FamilyBooks books, long restatement) {
    this.books = books;
    this.restatement = restatement;
  }

  /** Replaces the days after {@code startDay}, and returns their changes. */
  static List<Change> write(
      FamilyBooks books, int correction, LocalDate startDay, LocalDate lastDay) {
    Recalculation again = new Recalculation(books);
    Recalculation.Position start = again.after(startDay);
    Restating restating =
        new Restating(
            books,
            new RestatementStore(books.sql())
                .begin(books.facts().family(), correction, startDay, lastDay));
    again.run(start, lastDay, restating);
    new ChangeStore(books.sql()).add(AnnouncementDays.applied(books, restating.changes));
    return restating.changes;
  }

  @Override
  public void closed(ClosedDay day) {
    LevelStore store = new LevelStore(books.sql());
    LevelTable published =
        LevelTable.of(
            day.levels().stream()
                .map(Level::date)
                .distinct()
                .flatMap(date -> store.on(books.id(), date).stream())
                .toList());
    List<Level> changed =
        day.levels().stream().filter(level -> !published.agreesWith(level)).toList();
    if (!changed.isEmpty()) {
      new RestatedLevelStore(books.sql()).add(books.id(), restatement, changed);
    }
    changes.addAll(day.changes());
  }

  @Override
  public void changed(List<Change> more) {
    changes.addAll(more);
  }

  @Override
  public void stood(FamilyState state, Valuation market) {
    new SnapshotStore(books.sql()).add(state, market, books.batch());
  }
}
