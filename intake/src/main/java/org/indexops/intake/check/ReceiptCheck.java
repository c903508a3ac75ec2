package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;

/**
 * A publication uses only the valuations received by its date, so a slip in {@code received_on}
 * leaves one out. The messages quote no amount.
 */
public record ReceiptCheck(Inputs store, LocalDate today, Findings findings) {
  private static final String RECEIVED = "received_on";

  public void run() {
    Map<List<?>, Long> versions =
        store.rows(StoredTables.PRIVATE_VALUATIONS).stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.row().asset(), row.row().month()), Collectors.counting()));
    for (Sourced<AssetValuation> source : store.rows(StoredTables.PRIVATE_VALUATIONS)) {
      AssetValuation row = source.row();
      LocalDate received = row.receivedOn();
      if (source.batch() != findings.batch() || received == null) {
        continue;
      }
      LocalDate end = row.month().atEndOfMonth();
      boolean only = Objects.equals(versions.get(List.of(row.asset(), row.month())), 1L);
      String effect =
          "No publication before %s will use asset %s's valuation for %s. If the date is a slip, load the row with the right one; from %s this row still prevails, so keep its figures right too"
              .formatted(received, row.asset(), end, received);
      boolean yearLate = received.isAfter(end.plusYears(1));
      if (yearLate && received.isAfter(today.plusYears(1))) {
        // Once stored, it would prevail over every correction received before that day.
        findings.fault(
            source,
            RECEIVED,
            received,
            "expected the day on which asset %s's valuation for %s was received; this is over a year ahead, and no publication before it would use the row"
                .formatted(row.asset(), end));
      } else if (received.isAfter(today)) {
        findings.warn(source, RECEIVED, received, "is in the future. " + effect);
      } else if (only && yearLate) {
        findings.warn(source, RECEIVED, received, "is over a year after period_end. " + effect);
      }
    }
  }
}
