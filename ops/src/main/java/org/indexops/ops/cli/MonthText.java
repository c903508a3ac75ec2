package org.indexops.ops.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.indexops.reports.explain.MonthExplanation;

/** A private month's explanation, for a terminal. */
final class MonthText {
  private MonthText() {}

  static List<String> lines(MonthExplanation month) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s, %s, %s, as published for %s"
            .formatted(month.index(), month.segment(), month.month(), month.quarter()));
    lines.addAll(month.sentences());
    lines.add("");
    lines.add("In each publication that changed it");
    for (MonthExplanation.Appearance seen : month.history()) {
      lines.add(
          "  %s (%s, batch %s): %s%s%s%s"
              .formatted(
                  seen.quarter(),
                  seen.date(),
                  seen.batch(),
                  seen.kind().replace('_', ' '),
                  seen.totalReturn() == null
                      ? ""
                      : String.format(Locale.ROOT, ", %.6f%%", seen.totalReturn()),
                  seen.basisPoints() == null
                      ? ""
                      : String.format(Locale.ROOT, ", %+.2f bp", seen.basisPoints()),
                  seen.reason().isEmpty() ? "" : ". " + seen.reason()));
    }
    return lines;
  }
}
