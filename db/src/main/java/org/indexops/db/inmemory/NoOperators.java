package org.indexops.db.inmemory;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.review.Amendment;
import org.indexops.db.NoDatabase;
import org.indexops.db.closure.DeclaredClosure;
import org.indexops.db.closure.DeclaredClosureStore;
import org.indexops.db.levels.ReleaseStore;
import org.indexops.db.review.AmendmentStore;
import org.indexops.db.schedule.Stop;
import org.indexops.db.schedule.StopStore;

/** The stores of what people decide, for a simulation in which nobody does. */
public final class NoOperators {
  public static final AmendmentStore AMENDMENTS =
      new AmendmentStore(NoDatabase.SQL) {
        @Override
        public List<Amendment> of(IndexId family, ReviewId review) {
          return List.of();
        }
      };

  public static final DeclaredClosureStore CLOSURES =
      new DeclaredClosureStore(NoDatabase.SQL) {
        @Override
        public List<DeclaredClosure> standing() {
          return List.of();
        }
      };

  public static final ReleaseStore RELEASES =
      new ReleaseStore(NoDatabase.SQL) {
        @Override
        public Set<LocalDate> released(IndexId family, Stop.Kind from, long batch) {
          return Set.of();
        }
      };

  /** A backfill ends at its first stop, so none is ever left for a person to clear. */
  public static final StopStore STOPS =
      new StopStore(NoDatabase.SQL) {
        @Override
        public List<Stop> of(IndexId family) {
          return List.of();
        }
      };

  private NoOperators() {}
}
