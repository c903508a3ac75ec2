package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.indexops.activities.family.FamilyContext;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.db.review.ProposalStore;
import org.indexops.db.schedule.FamilyLocks;
import org.indexops.ops.engine.Engine;

/**
 * What a worker keeps between steps must be what the tables hold. Every live test ends with this.
 */
final class Recalled {
  private Recalled() {}

  static void assertAsStored(Engine engine) {
    engine
        .database()
        .write(
            sql -> {
              new FamilyLocks(sql).lockEveryFamily();
              for (FamilyContext kept : engine.families().all(sql)) {
                FamilyContext stored =
                    engine.families().open(engine.database().reader(), kept.id());
                assertThat(kept.state()).isEqualTo(stored.state());
                assertThat(kept.done()).containsExactlyEntriesOf(stored.done());
                for (ScheduledReview review : new ProposalStore(sql).reviews(kept.id())) {
                  assertThat(kept.proposal(review.id())).isEqualTo(stored.proposal(review.id()));
                }
              }
            });
  }
}
