package org.indexops.activities.registry;

import java.util.List;
import org.indexops.activities.classification.ClassificationCycleType;
import org.indexops.activities.close.CloseCycleType;
import org.indexops.activities.correction.CorrectionCycleType;
import org.indexops.activities.daily.ClientFilesCycleType;
import org.indexops.activities.definition.DefinitionCycleType;
import org.indexops.activities.event.AdvanceEventsCycleType;
import org.indexops.activities.event.EventCycleType;
import org.indexops.activities.freeze.FreezeReviewCycleType;
import org.indexops.activities.gics.GicsCycleType;
import org.indexops.activities.postponement.PostponementCycleType;
import org.indexops.activities.privateassets.PrivateQuarterCycleType;
import org.indexops.activities.review.ReviewCycleType;
import org.indexops.activities.step.CycleTypes;
import org.indexops.activities.suspension.SuspensionCycleType;

/** Every kind of cycle that a family can go through. A new one is added here. */
public final class BuiltInCycles {
  private BuiltInCycles() {}

  public static CycleTypes create() {
    return new CycleTypes(
        List.of(
            new CloseCycleType(),
            new ReviewCycleType(),
            new GicsCycleType(),
            new ClassificationCycleType(),
            new EventCycleType(),
            new AdvanceEventsCycleType(),
            new ClientFilesCycleType(),
            new PostponementCycleType(),
            new SuspensionCycleType(),
            new CorrectionCycleType(),
            new DefinitionCycleType(),
            new PrivateQuarterCycleType(),
            new FreezeReviewCycleType()));
  }
}
