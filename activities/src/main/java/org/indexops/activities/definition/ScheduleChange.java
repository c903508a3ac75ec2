package org.indexops.activities.definition;

import java.time.LocalDate;
import java.util.List;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.definition.DefinitionText;
import org.indexops.calculation.definition.Difference;
import org.indexops.calculation.definition.ReviewCalendar;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ScheduledReview;

/**
 * A review keeps the schedule of its cut-off, so a new one must not start while it is under way.
 */
record ScheduleChange(FamilyView context, Family proposed, LocalDate day) {
  void check() {
    ReviewCalendar reviews = context.reviews();
    List<IndexId> changed =
        Difference.inFamily(context.inputs().history().latest().family(), proposed).stream()
            .filter(change -> change.key().equals(DefinitionText.SCHEDULE))
            .map(Difference::index)
            .toList();
    if (changed.isEmpty()) {
      return;
    }
    for (ScheduledReview review : reviews.touching(day, day)) {
      for (IndexId index : changed) {
        Refusal.unless(
            !review.dates().cutOff().isBefore(day) || !reviews.takesPart(index, review),
            "%s is under way on %s, and keeps its timetable. Expected the schedule of %s to change by its cut-off, %s, or after its implementation, %s.",
            context.label(review.id()),
            day,
            index,
            review.dates().cutOff(),
            review.dates().implement());
      }
    }
  }
}
