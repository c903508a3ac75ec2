package org.indexops.activities.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.export.CsvOut;
import org.indexops.activities.export.OutputFolder;
import org.indexops.activities.export.ResultFiles;
import org.indexops.db.correction.CorrectionStore;
import org.indexops.db.delivery.Delivery;
import org.indexops.db.delivery.DeliveryRecords;
import org.indexops.db.notice.NoticeStore;

/** The part of an archive that says what clients were told, and how it reached them. */
record NoticeRecords(FamilyBooks books, AuditArchive scope, OutputFolder out) {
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
        new CorrectionStore(books.sql(), books.id())
            .all().stream()
                .filter(correction -> !correction.firstDay().isAfter(scope.to()))
                .map(correction -> "correction-" + correction.number())
                .collect(Collectors.toSet());

    new NoticeStore(books.sql())
        .forEach(
            notice -> {
              if (notice.family().equals(books.id())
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
    for (Delivery delivery : new DeliveryRecords(books.sql()).ofNotice(books.id(), notice)) {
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
