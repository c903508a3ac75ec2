package org.indexops.activities.notice;

import org.indexops.activities.family.FamilyContext;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.FamilyStep;
import org.jspecify.annotations.Nullable;

/** Stores what a step after the close did, each change with the day on which it was announced. */
public final class PublishedChanges {
  private PublishedChanges() {}

  public static void store(FamilyContext context, FamilyStep step, Valuation market) {
    store(context, step, market, null);
  }

  /** {@code review} is the one that the step implements, if any. */
  public static void store(
      FamilyContext context, FamilyStep step, Valuation market, @Nullable ReviewId review) {
    context.stores().snapshots().add(step.state(market), market, context.batch());
    context.stores().changes().add(AnnouncementDays.applied(context, step.changes(), review));
    context.stores().appliedDecisions().add(step.applied(), context.batch());
    context.warn(step.warnings());
  }
}
