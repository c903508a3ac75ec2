package org.indexops.calculation.privateassets.publication;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;

/**
 * Something that a publication leaves out, and why.
 *
 * @param figure {@code returns}, or the code of a market measure
 * @param from with {@code to}, a run of months that are withheld for one reason
 */
public record WithheldFigure(
    PrivateSegment segment, String figure, YearMonth from, YearMonth to, Withheld reason) {
  private static final String RETURNS = "returns";

  /** By series. */
  public static List<WithheldFigure> in(Publication publication) {
    List<WithheldFigure> all = new ArrayList<>();
    for (SeriesMonth row : publication.months()) {
      Withheld reason = row.withheld();
      if (reason != null) {
        boolean continues = !all.isEmpty() && all.get(all.size() - 1).leadsTo(row);
        YearMonth from = continues ? all.remove(all.size() - 1).from() : row.month();
        all.add(new WithheldFigure(row.segment(), RETURNS, from, row.month(), reason));
      }
    }
    YearMonth end = publication.quarter().lastMonth();
    for (MarketFigure row : publication.market()) {
      Withheld reason = row.withheld();
      if (reason != null) {
        all.add(new WithheldFigure(row.segment(), row.measure().code(), end, end, reason));
      }
    }
    return all.stream().sorted(Comparator.comparing(WithheldFigure::segment)).toList();
  }

  private boolean leadsTo(SeriesMonth row) {
    return segment.equals(row.segment())
        && reason == row.withheld()
        && to.plusMonths(1).equals(row.month());
  }
}
