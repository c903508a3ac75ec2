package org.indexops.activities.notice;

import org.indexops.activities.family.FamilyContext;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.FamilyStep;

/** Stores what a step after the close did, each change with the day on which it was announced. */
public final class PublishedChanges {
  private PublishedChanges() {}

  public static void store(FamilyContext context, FamilyStep step, Valuation market) {
    context.stores().snapshots().add(step.state(market), market, context.batch());
    context.stores().changes().add(AnnouncementDays.applied(context, step.changes()));
    context.warn(step.warnings());
  }
}
