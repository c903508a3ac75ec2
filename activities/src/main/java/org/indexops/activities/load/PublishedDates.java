package org.indexops.activities.load;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyStores;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.schedule.LiveStore;
import org.indexops.intake.Published;
import org.indexops.workflows.cycle.Progress;
import org.jooq.DSLContext;

/**
 * Tells a load how far each family's results have gone. A review is settled once it is announced.
 */
public final class PublishedDates implements Published {
  @Override
  public Map<IndexId, Progress> progressByFamily(DSLContext transaction) {
    Map<IndexId, Progress> progressByFamily = new HashMap<>();
    new SnapshotStore(transaction)
        .lastDays()
        .forEach(
            (family, closed) -> {
              FamilyStores stores = new FamilyStores(transaction, family);
              Map<Step.Key, Step> done = stores.done();
              LocalDate settled =
                  stores.proposals().reviews(family).stream()
                      .filter(
                          review ->
                              review.id().isFamilyWide()
                                  && done.containsKey(Step.Key.of(review.id(), StepName.ANNOUNCE)))
                      .map(review -> review.dates().implement())
                      .max(Comparator.naturalOrder())
                      .orElse(null);
              // A day's announcement goes out before its close, and does not wait for one that is
              // stuck.
              LocalDate announced =
                  done.values().stream()
                      .filter(
                          step ->
                              step.kind() == CycleKind.GICS && step.name() != StepName.IMPLEMENT)
                      .map(Step::date)
                      .filter(closed::isBefore)
                      .max(Comparator.naturalOrder())
                      .orElse(closed);
              progressByFamily.put(
                  family,
                  new Progress(
                      closed,
                      settled,
                      announced,
                      done.values().stream()
                          .filter(
                              step ->
                                  step.kind() == CycleKind.REVIEW
                                      && step.name() == StepName.ANNOUNCE)
                          .map(Step::review)
                          .collect(Collectors.toSet())));
            });
    return progressByFamily;
  }

  @Override
  public boolean isLive(DSLContext transaction) {
    return new LiveStore(transaction).anyLive();
  }
}
