package org.indexops.activities.privateassets;

import java.util.List;
import java.util.Map;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyContext;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.Database;
import org.indexops.db.schedule.FamilyLocks;

/** The quarters that are calculated but not yet published. */
public record OpenDrafts(FamilyContext context) {

  /** An earlier release may have left a draft with figures that this one would withhold. */
  public static void recalculateAll(Database database, Families families) {
    for (FamilyContext family : families.all(database.reader())) {
      if (!new OpenDrafts(family).quarters().isEmpty()) {
        database.write(
            sql -> {
              new FamilyLocks(sql).lockEveryFamily();
              new OpenDrafts(families.open(sql, family.id()))
                  .recalculate("This release's calculation");
            });
      }
    }
  }

  /**
   * Brings them up to date with the inputs and with any freeze. Returns a note for each that
   * changed.
   */
  public List<String> recalculate(String cause) {
    return quarters().stream()
        .flatMap(
            quarter ->
                new QuarterRecord(context, quarter, new Submissions()).recalculate(cause).stream())
        .toList();
  }

  private List<Quarter> quarters() {
    Map<Step.Key, Step> done = context.done();
    return done.keySet().stream()
        .filter(key -> key.kind() == CycleKind.PRIVATE_QUARTER && key.name() == StepName.CALCULATE)
        .filter(
            key ->
                !done.containsKey(new Step.Key(key.kind(), key.period(), null, StepName.PUBLISH)))
        .map(key -> Quarter.parse(key.period()))
        .toList();
  }
}
