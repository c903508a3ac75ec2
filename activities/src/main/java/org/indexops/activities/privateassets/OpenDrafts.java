package org.indexops.activities.privateassets;

import java.util.List;
import java.util.Map;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;

/** The quarters that are calculated but not yet published. */
public record OpenDrafts(FamilyBooks books) {

  /**
   * Brings them up to date with the inputs and with any freeze. Returns a note for each that
   * changed.
   */
  public List<String> recalculate(String cause) {
    Map<Step.Key, Step> done = books.done();
    return done.keySet().stream()
        .filter(key -> key.kind() == CycleKind.PRIVATE_QUARTER && key.name() == StepName.CALCULATE)
        .filter(
            key ->
                !done.containsKey(new Step.Key(key.kind(), key.period(), null, StepName.PUBLISH)))
        .flatMap(
            key ->
                new QuarterFile(books, Quarter.parse(key.period()), new Submissions())
                    .recalculate(cause).stream())
        .toList();
  }
}
