package org.indexops.reports.export;

import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.calculation.index.IndexId;

/** Writes each freeze review's evidence and record. */
public record FreezeExport(List<FamilyStores> families, OutputFolder out) {

  private interface RowWriter {
    void write(CsvOut csv, IndexId index, FreezeCase review);
  }

  public void write() {
    table(
        "freeze_reviews.csv",
        "assessed_on estimate_date market_size currency coverage consultation_closes frozen_from",
        (csv, index, review) -> {
          Optional<MarketEstimate> estimate = Optional.ofNullable(review.evidence().estimate());
          csv.row(
              index,
              review.year(),
              review.evidence().date(),
              estimate.map(MarketEstimate::date).orElse(null),
              estimate.map(MarketEstimate::size).orElse(null),
              estimate.map(MarketEstimate::currency).orElse(null),
              review.evidence().coverage(),
              review.closes().orElse(null),
              review.effective().orElse(null));
        });
    table(
        "freeze_evidence.csv",
        "quarter months_restated mean_restatement_bp largest_restatement_bp portfolios joined joined_with_history",
        (csv, index, review) ->
            review
                .evidence()
                .quarters()
                .forEach(
                    row ->
                        csv.row(
                            index,
                            review.year(),
                            row.quarter(),
                            row.monthsRestated(),
                            row.meanRestatement(),
                            row.largestRestatement(),
                            row.participation().portfolios(),
                            row.participation().joined(),
                            row.participation().joinedWithHistory())));
    table(
        "freeze_record.csv",
        "date act recorded_by respondent text",
        (csv, index, review) ->
            review
                .acts()
                .forEach(
                    act ->
                        csv.row(
                            index,
                            review.year(),
                            act.date(),
                            act.kind(),
                            act.by(),
                            act.respondent(),
                            act.text())));
  }

  private void table(String name, String columns, RowWriter rows) {
    out.table(
        name,
        List.of(("index_id year " + columns).split(" ")),
        csv ->
            families.forEach(
                family ->
                    family
                        .freezes()
                        .of(family.id())
                        .forEach(review -> rows.write(csv, family.id(), review))));
  }
}
