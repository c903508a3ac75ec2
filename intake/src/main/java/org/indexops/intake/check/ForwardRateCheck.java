package org.indexops.intake.check;

import java.util.HashSet;
import java.util.Set;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.db.input.ForwardRow;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.InputWarning;

/** Forward rates that are far from their spot rates: inverted, or given as forward points. */
record ForwardRateCheck(InputSnapshot store, LargeMove large, Findings findings) {

  /** Nearer to parity than this, a rate cannot be told from its inverse. */
  private static final double LEAST_GAP = 0.03;

  /** Only a currency's first in a load is reported. */
  void run() {
    FxRates fx = store.data().fx();
    Set<CurrencyCode> reported = new HashSet<>();
    for (Sourced<ForwardRow> row : store.rows().rows(StoredTables.FORWARDS)) {
      ForwardRow forward = row.row();
      if (row.batch() != store.batch() || !fx.has(forward.currency(), forward.date())) {
        continue;
      }
      double spot = fx.perUsd(forward.currency(), forward.date());
      double gap = Math.abs(Math.log(forward.perUsd() / spot));
      boolean inverted = gap > LEAST_GAP && Math.abs(Math.log(forward.perUsd() * spot)) < gap / 5;
      if ((inverted || large.between(spot, forward.perUsd())) && reported.add(forward.currency())) {
        String message =
            "is %s the spot rate, %s; expected an outright rate in %s per US dollar"
                .formatted(
                    inverted ? "about the inverse of" : "far from",
                    Findings.plain(spot),
                    forward.currency());
        findings.warn(
            InputWarning.Kind.DOUBTFUL_RATE,
            forward.currency(),
            row.batch() + " " + forward.date() + message,
            findings.finding(row, "per_usd", forward.perUsd(), message));
      }
    }
  }
}
