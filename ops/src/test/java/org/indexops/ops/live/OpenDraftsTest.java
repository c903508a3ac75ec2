package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.privateassets.OpenDrafts;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.revision.Participation;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.db.privateassets.PublicationStore;
import org.indexops.ops.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenDraftsTest {
  private static final String Q1 = "index=PRIVATE period=2027-Q1";

  @Test
  void aDraftThatTheInputsWouldNotGiveIsReplacedAndLosesItsApproval(@TempDir Path scratch) {
    try (LiveFixture fixture =
        new LiveFixture(scratch, "2027-05-10T12:00:00Z", PrivateMarket.files(0))) {
      Engine engine = fixture.until("2027-05-17T12:00:00Z").engine();
      fixture
          .accepts("operator", "private submit", Q1)
          .accepts("approver", "private approve", Q1 + " version=1");
      OpenDrafts.recalculateAll(engine.database(), engine.families());
      assertThat(fixture.operations().quarter("PRIVATE", "2027-Q1").state())
          .isEqualTo(ApprovalState.APPROVED);

      // As an earlier release's draft does, version 2 differs from what the same inputs give.
      engine
          .database()
          .write(
              sql -> {
                FamilyContext context = engine.families().holding(sql, "PRIVATE");
                PublicationStore store = new PublicationStore(sql);
                QuarterResult draft =
                    store.read(
                        store.latestDraft(context.id(), Quarter.parse("2027-Q1")).orElseThrow());
                store.addDraft(
                    context.id(),
                    new QuarterResult(
                        draft.publication(),
                        draft.restatements(),
                        draft.changes(),
                        new Participation(99, 0, 0)),
                    context.batch());
              });
      fixture
          .accepts("operator", "private submit", Q1)
          .accepts("approver", "private approve", Q1 + " version=2");
      OpenDrafts.recalculateAll(engine.database(), engine.families());

      fixture.refuses("approver", "private approve", Q1 + " version=2", "at version 3");
      assertThat(fixture.until("2027-06-01T12:00:00Z").export().table("private_returns.csv"))
          .isEmpty();
    }
  }
}
