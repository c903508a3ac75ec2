package org.indexops.db.holding;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.security.Terms;
import org.indexops.calendars.cycle.Coded;

/** Holdings and decisions store their terms in the same columns. */
public final class StoredTerms {
  private StoredTerms() {}

  /** From five columns in a row: shares, free float, FIF, its basis and its inclusion factor. */
  public static Terms read(ResultSet row, int first) throws SQLException {
    return new Terms(
        row.getDouble(first),
        row.getBigDecimal(first + 1),
        new Fif(row.getBigDecimal(first + 2)),
        new FifRule(
            Coded.parse(FifRule.Basis.class, row.getString(first + 3)),
            row.getBigDecimal(first + 4)));
  }
}
