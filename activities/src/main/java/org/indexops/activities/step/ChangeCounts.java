package org.indexops.activities.step;

import java.util.List;
import org.indexops.activities.output.Digest;
import org.indexops.calculation.holding.Change;

/** The audit detail of a step that changed holdings. */
public record ChangeCounts(long additions, long deletions, long revisions, String changesSha256) {
  public static ChangeCounts of(List<Change> changes) {
    long additions = changes.stream().filter(change -> change.kind() == Change.Kind.ADD).count();
    long deletions = changes.stream().filter(change -> change.kind() == Change.Kind.DELETE).count();
    return new ChangeCounts(
        additions, deletions, changes.size() - additions - deletions, Digest.ofChanges(changes));
  }

  public String summary() {
    return "%s added, %s deleted, %s share or FIF changes"
        .formatted(additions, deletions, revisions);
  }
}
