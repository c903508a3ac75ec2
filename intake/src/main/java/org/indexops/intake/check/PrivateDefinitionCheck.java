package org.indexops.intake.check;

import java.util.List;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.db.input.Sourced;
import org.indexops.db.schedule.StepStore;
import org.jooq.DSLContext;

/**
 * A new base date or rule would restate a private index with no submission to account for it, and
 * would not fit frozen months.
 */
public record PrivateDefinitionCheck(
    DSLContext sql, InputSnapshot before, InputSnapshot after, Findings findings) {
  public void run() {
    ignoredCurrencies();
    for (IndexDefinition was : before.data().indexes()) {
      if (!was.methodology().hasCloses() && !new StepStore(sql).done(was.id()).isEmpty()) {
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

  /** Someone who asks for a series in euros must not take the only one for it. */
  private void ignoredCurrencies() {
    for (Sourced<IndexDefinition> row : after.rows().indexes()) {
      IndexDefinition index = row.row();
      if (row.batch() == findings.batch()
          && !index.methodology().hasCloses()
          && !index.currencies().equals(List.of(SeriesCurrency.USD))
          && !index.currencies().equals(List.of(SeriesCurrency.LOCAL))) {
        findings.warn(
            row,
            "id",
            index.id(),
            "currencies has no effect on a private index: it has one set of returns, which hold no exchange-rate move");
      }
    }
  }

  private static List<Object> terms(IndexDefinition index) {
    return List.of(index.methodology(), index.baseDate(), index.baseValue(), index.thresholds());
  }
}
