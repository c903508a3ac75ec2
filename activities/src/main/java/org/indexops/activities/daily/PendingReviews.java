package org.indexops.activities.daily;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calculation.review.Implementation;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.agenda.Step;
import org.indexops.db.review.PostponementStore;

/**
 * What is announced and not yet implemented: a whole review, or the part that waits for closed
 * markets.
 */
record PendingReviews(FamilyBooks books) {
  List<Implementation> all() {
    Map<Step.Key, Step> done = books.done();
    Map<YearMonth, List<PostponementStore.Postponed>> postponed =
        new PostponementStore(books.sql())
            .of(books.id()).stream()
                .filter(
                    part ->
                        !done.containsKey(
                            new Step.Key(
                                CycleKind.POSTPONEMENT,
                                part.period().toString(),
                                part.country(),
                                StepName.IMPLEMENT)))
                .collect(Collectors.groupingBy(PostponementStore.Postponed::period));
    List<Implementation> pending = new ArrayList<>();
    for (Step step : done.values()) {
      if (step.kind() == CycleKind.REVIEW && step.name() == StepName.ANNOUNCE) {
        boolean whole =
            !done.containsKey(
                new Step.Key(CycleKind.REVIEW, step.period(), null, StepName.IMPLEMENT));
        List<PostponementStore.Postponed> waiting = postponed.getOrDefault(step.month(), List.of());
        if (whole || !waiting.isEmpty()) {
          pending.add(
              new Implementation(
                  books.proposal(step.month()),
                  step.date(),
                  security ->
                      whole
                          || waiting.stream()
                              .anyMatch(part -> part.covers(security, books.facts())),
                  true));
        }
      }
    }
    return pending;
  }
}
