package org.indexops.activities.agenda;

import java.util.List;
import org.indexops.activities.classification.ClassificationProcedure;
import org.indexops.activities.close.CloseProcedure;
import org.indexops.activities.closure.PostponementProcedure;
import org.indexops.activities.correction.CorrectionProcedure;
import org.indexops.activities.daily.ClientFilesProcedure;
import org.indexops.activities.definition.DefinitionProcedure;
import org.indexops.activities.event.AdvanceEventsProcedure;
import org.indexops.activities.event.EventProcedure;
import org.indexops.activities.freeze.FreezeReviewProcedure;
import org.indexops.activities.gics.GicsProcedure;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.privateassets.PrivateQuarterProcedure;
import org.indexops.activities.review.ReviewProcedure;
import org.indexops.calendars.cycle.CycleKind;

/** Every kind of cycle that a family can go through. */
public final class Procedures {
  public static final List<Procedure> ALL =
      List.of(
          new CloseProcedure(),
          new ReviewProcedure(),
          new GicsProcedure(),
          new ClassificationProcedure(),
          new EventProcedure(),
          new AdvanceEventsProcedure(),
          new ClientFilesProcedure(),
          new PostponementProcedure(),
          new CorrectionProcedure(),
          new DefinitionProcedure(),
          new PrivateQuarterProcedure(),
          new FreezeReviewProcedure());

  private Procedures() {}

  /** Call it under the family's lock, after whatever may have made news. History has none. */
  public static void announceAtOnce(FamilyBooks books, Announcer announcer) {
    if (books.horizon().liveFrom().isPresent()) {
      ALL.forEach(procedure -> procedure.announceAtOnce(books, announcer));
    }
  }

  static Procedure of(CycleKind kind) {
    return ALL.stream().filter(procedure -> procedure.kind() == kind).findFirst().orElseThrow();
  }
}
