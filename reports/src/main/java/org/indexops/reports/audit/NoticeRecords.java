package org.indexops.reports.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.OutputFolder;
import org.indexops.db.delivery.Delivery;
import org.indexops.db.delivery.DeliveryRecords;
import org.indexops.reports.export.ResultFiles;

/** The part of an archive that says what clients were told, and how it reached them. */
record NoticeRecords(FamilyStores stores, AuditArchive scope, OutputFolder out) {
  void write() {
    List<String> issued = notices();
    out.table(
        "deliveries.csv",
        List.of(
            "notice", "channel", "address", "state", "attempt", "started", "finished", "failure"),
        csv -> issued.forEach(name -> deliveries(name, csv)));
  }

  /** Those of its days, and those of later corrections that reached back to them. */
  private List<String> notices() {
    List<String> names = new ArrayList<>();
    Set<String> corrections =
        stores.corrections().all().stream()
            .filter(correction -> !correction.firstDay().isAfter(scope.to()))
            .map(correction -> "correction-" + correction.number())
            .collect(Collectors.toSet());

    stores
        .notices()
        .forEach(
            notice -> {
              if (notice.family().equals(stores.id())
                  && (scope.covers(notice.date())
                      || (corrections.contains(notice.name())
                          && notice.date().isAfter(scope.to())))) {

                names.add(notice.name());
                ResultFiles.notice(out, notice);
              }
            });
    return names;
  }

  private void deliveries(String notice, CsvOut csv) {
    for (Delivery delivery : new DeliveryRecords(stores.sql()).ofNotice(stores.id(), notice)) {
      if (delivery.attempts().isEmpty()) {
        csv.row(
            notice,
            delivery.channel(),
            delivery.address(),
            delivery.state(),
            null,
            null,
            null,
            null);
      }
      delivery
          .attempts()
          .forEach(
              attempt ->
                  csv.row(
                      notice,
                      delivery.channel(),
                      delivery.address(),
                      delivery.state(),
                      attempt.number(),
                      attempt.started(),
                      attempt.finished(),
                      attempt.failure()));
    }
  }
}
