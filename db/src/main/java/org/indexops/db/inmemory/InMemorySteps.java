package org.indexops.db.inmemory;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Step;
import org.indexops.db.NoDatabase;
import org.indexops.db.schedule.StepStore;

/** The steps that are done. Marking one is the last thing that it does, so none is ever undone. */
public final class InMemorySteps extends StepStore {
  private final Map<Step.Key, Step> done = new LinkedHashMap<>();

  public InMemorySteps() {
    super(NoDatabase.SQL);
  }

  @Override
  public void markDone(IndexId family, Step step, long batch) {
    done.put(step.key(), step);
  }

  @Override
  public Map<Step.Key, Step> done(IndexId family) {
    return Collections.unmodifiableMap(done);
  }
}
