package org.indexops.calculation.standard;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.FloatChange;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;

/** Appendix VII: a correction of the free float passes the buffer, however small it is. */
final class FloatCorrections {
  private FloatCorrections() {}

  /**
   * Whether the free float that an index holds has been corrected: a later row says so, or the row
   * that stated it has been replaced.
   */
  static boolean corrected(IndexDay index, SecurityId security, BigDecimal held) {
    LocalDate movedByEvent =
        index.facts().events().involving(security, LocalDate.MIN, index.day()).stream()
            .filter(
                event ->
                    event.shareAcquirer().isPresent()
                        || (event.terms() instanceof EventTerms.Offering offering
                            && offering.freeFloat() != null))
            .map(CorporateEvent::date)
            .reduce(LocalDate.MIN, (earlier, later) -> later);
    List<SecurityRow> rows = new ArrayList<>(index.facts().securities().history(security));
    rows.removeIf(row -> row.date().isAfter(index.day()) || row.date().isBefore(movedByEvent));
    Collections.reverse(rows);
    for (SecurityRow row : rows) {
      if (row.ownership().freeFloat().compareTo(held) == 0) {
        return false;
      }
      if (row.listing().floatChange() == FloatChange.CORRECTION) {
        return true;
      }
    }
    return movedByEvent.equals(LocalDate.MIN);
  }
}
