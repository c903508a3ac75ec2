package org.indexops.intake.check;

import java.util.HashSet;
import java.util.Set;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.db.input.Sourced;

/** A currency with no rate at all would otherwise stop the first close that needs it. */
public record CurrencyCheck(InputSnapshot store, Findings findings) {
  public void run() {
    Set<CurrencyCode> seen = new HashSet<>(store.data().fx().rates().keySet());
    seen.add(CurrencyCode.USD);
    for (Sourced<SecurityRow> security : store.rows().securities()) {
      CurrencyCode currency = security.row().currency();
      if (seen.add(currency.major())) {
        findings.fault(security, "currency", currency, expected(currency));
      }
    }
    for (Sourced<IndexDefinition> index : store.rows().indexes()) {
      for (SeriesCurrency series : index.row().currencies()) {
        CurrencyCode currency = series.currency();
        if (currency != null && seen.add(currency.major())) {
          findings.fault(
              index, "currencies", currency, expected(currency) + ", for " + index.row().id());
        }
      }
    }
  }

  private static String expected(CurrencyCode currency) {
    return "expected at least one %s rate in fx".formatted(currency.major());
  }
}
