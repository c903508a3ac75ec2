package org.indexops.reports.reconcile;

import java.util.List;
import org.indexops.activities.output.OutputFolder;
import org.indexops.activities.parallel.Reconciliation;

/** Every figure of a reconciliation, unrounded, as CSV files. */
public final class ReconciliationFiles {
  private ReconciliationFiles() {}

  public static void write(Reconciliation result, OutputFolder folder) {
    folder.table(
        "level_differences.csv",
        List.of(
            "date",
            "index_id",
            "currency",
            "variant",
            "ours",
            "theirs",
            "difference_bp",
            "return_difference_bp",
            "status"),
        csv ->
            result
                .series()
                .forEach(
                    series ->
                        series
                            .days()
                            .forEach(
                                day ->
                                    csv.row(
                                        day.date(),
                                        result.index(),
                                        series.currency(),
                                        series.variant().code(),
                                        day.ours(),
                                        day.theirs(),
                                        day.difference(),
                                        day.returnDifference(),
                                        ReconciliationReport.status(day.isBreak())))));
    folder.table(
        "constituent_differences.csv",
        List.of(
            "date",
            "index_id",
            "security_id",
            "cause",
            "item",
            "ours",
            "theirs",
            "size_bp",
            "level_bp",
            "event_id"),
        csv ->
            result
                .constituents()
                .forEach(
                    day ->
                        day.discrepancies()
                            .forEach(
                                found ->
                                    csv.row(
                                        day.date(),
                                        result.index(),
                                        found.security(),
                                        found.cause().code(),
                                        found.item().code(),
                                        found.ours(),
                                        found.theirs(),
                                        found.size(),
                                        found.onLevel(),
                                        found.event() == null ? null : found.event().id()))));
  }
}
