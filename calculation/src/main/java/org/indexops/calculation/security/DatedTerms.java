package org.indexops.calculation.security;

import java.time.LocalDate;
import org.indexops.calculation.fif.Fif;

/** Terms as they stood after one day's close. */
public record DatedTerms(LocalDate asOf, Terms terms) {
  public static DatedTerms of(SecurityRow row) {
    return new DatedTerms(
        row.date(), new Terms(row.shares(), row.ownership().freeFloat(), Fif.of(row.ownership())));
  }
}
