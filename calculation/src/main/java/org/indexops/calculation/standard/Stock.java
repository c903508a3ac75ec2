package org.indexops.calculation.standard;

import java.math.BigDecimal;
import java.util.Comparator;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;

/**
 * One security in a Standard selection.
 *
 * @param terms on which the index would hold it
 * @param fif the factor that selects: the domestic one in the Gulf (Appendix VI), and never phased
 *     or buffered
 * @param member whether it is in its country's index; a member that changes country is not
 */
record Stock(Candidate security, Terms terms, double fif, boolean member) {
  static final Comparator<Stock> LARGEST_FIRST =
      Comparator.comparingDouble(Stock::cap).reversed().thenComparing(Stock::id);

  static Stock of(Candidate security, Terms terms, boolean member) {
    Fif fif =
        security.rules().domesticSelection()
            ? InclusionFactors.domestic(security)
            : new FifRule(terms.rule().basis(), BigDecimal.ONE).apply(security.owners());
    return new Stock(security, terms, fif.value().doubleValue(), member);
  }

  SecurityId id() {
    return security.id();
  }

  double cap() {
    return security.fullCap() * fif;
  }
}
