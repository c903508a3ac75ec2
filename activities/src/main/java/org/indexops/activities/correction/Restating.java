package org.indexops.activities.correction;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.AnnouncementDays;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.correction.LevelTable;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.review.AppliedDecisions;
import org.indexops.db.levels.LevelStore;

/** Stores recalculated days beside those that they supersede. */
final class Restating implements Recalculation.Listener {
  private final FamilyContext context;
  private final long restatement;
  private final List<Change> changes = new ArrayList<>();

  private Restating(FamilyContext context, long restatement) {
    this.context = context;
    this.restatement = restatement;
  }

  /** Replaces the days after {@code startDay}, and returns their changes. */
  static List<Change> write(
      FamilyContext context, int correction, LocalDate startDay, LocalDate lastDay) {
    Recalculation again = new Recalculation(context);
    Recalculation.Position start = again.after(startDay);
    Restating restating =
        new Restating(
            context,
            context
                .stores()
                .restatements()
                .begin(context.facts().family(), correction, startDay, lastDay));
    again.run(start, lastDay, restating);
    context.stores().changes().add(AnnouncementDays.applied(context, restating.changes));
    return restating.changes;
  }

  @Override
  public void closed(ClosedDay day) {
    LevelStore store = context.stores().levels();
    LevelTable published =
        LevelTable.of(
            day.levels().stream()
                .map(Level::date)
                .distinct()
                .flatMap(date -> store.on(context.id(), date).stream())
                .toList());
    List<Level> changed =
        day.levels().stream().filter(level -> !published.agreesWith(level)).toList();
    if (!changed.isEmpty()) {
      context.stores().restatedLevels().add(context.id(), restatement, changed);
    }
    changes.addAll(day.changes());
    applied(day.launched());
  }

  @Override
  public void applied(List<AppliedDecisions> decisions) {
    context.stores().appliedDecisions().add(decisions, context.batch());
  }

  @Override
  public void changed(List<Change> more) {
    changes.addAll(more);
  }

  @Override
  public void stood(FamilyState state, Valuation market) {
    context.stores().snapshots().add(state, market, context.batch());
  }
}
