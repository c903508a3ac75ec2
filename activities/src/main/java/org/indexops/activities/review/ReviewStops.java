package org.indexops.activities.review;

import java.util.function.Supplier;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.output.Digest;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.db.alert.Alert;

/**
 * Tells people early that a review cannot go ahead, as when its limits on weights cannot be met.
 */
final class ReviewStops {
  private ReviewStops() {}

  /** Once for each reason. */
  static void alert(FamilyContext context, Supplier<ProjectedReview> trial) {
    if (canStop(context)) {
      for (Warning stop : trial.get().stops()) {
        context.alert(
            Alert.Kind.NEEDS_DECISION,
            "%s stopped %s".formatted(stop.subject(), Digest.of(stop.text()).substring(0, 8)),
            stop.text());
      }
    }
  }

  /** Returns the review, unless it could not be announced as it stands. */
  static ReviewRecord requireNone(ReviewRecord review) {
    if (canStop(review.context())) {
      ReviewPreview.projection(review)
          .obstacle()
          .ifPresent(
              why -> {
                throw new Refusal(why);
              });
    }
    return review;
  }

  private static boolean canStop(FamilyView context) {
    return context.facts().family().indexes().stream()
        .anyMatch(index -> index.methodology().has(MethodologyId.Trait.FOLLOWS_A_RULEBOOK));
  }
}
