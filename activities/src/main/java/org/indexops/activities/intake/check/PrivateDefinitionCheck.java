package org.indexops.activities.intake.check;

import java.util.List;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.db.agenda.StepStore;
import org.jooq.DSLContext;

/**
 * A new base date or rule would restate a private index with no submission to account for it, and
 * would not fit frozen months.
 */
public record PrivateDefinitionCheck(
    DSLContext sql, Snapshot before, Snapshot after, Findings findings) {
  public void run() {
    for (IndexDefinition was : before.data().indexes()) {
      if (was.methodology() == MethodologyId.MSCI_PRIVATE_INFRASTRUCTURE
          && !new StepStore(sql).done(was.id()).isEmpty()) {
        after.rows().indexes().stream()
            .filter(row -> row.row().id().equals(was.id()) && !terms(row.row()).equals(terms(was)))
            .forEach(
                row ->
                    findings.fault(
                        row,
                        "id",
                        was.id(),
                        "%s has started; expected no change to this index but its name"
                            .formatted(was.id())));
      }
    }
  }

  private static List<Object> terms(IndexDefinition index) {
    return List.of(index.methodology(), index.baseDate(), index.baseValue(), index.thresholds());
  }
}
