package org.indexops.calculation.correction;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Rule;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/** A holding that is put right without a restatement. The side on which it is not held is null. */
public record Adjustment(
    IndexId index, SecurityId security, @Nullable Holding was, @Nullable Holding now) {
  private enum Rules implements Rule {
    CORRECTION
  }

  /** A capping factor alone makes none, as at a review. */
  public List<Change> changes(LocalDate close, int correction) {
    Grounds grounds =
        new Grounds(
            Cause.EVENT, null, Rules.CORRECTION.because("Put right by correction " + correction));
    SortedMap<SecurityId, Holding> opening = new TreeMap<>();
    if (was != null) {
      opening.put(security, was);
    }
    IndexBook book = new IndexBook(index, close, new Holdings(opening));
    if (now == null) {
      book.delete(security, grounds);
    } else if (was == null) {
      book.add(now, grounds);
    } else {
      book.revise(security, now.terms(), grounds);
    }
    return book.changes();
  }
}
