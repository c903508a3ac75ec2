package org.indexops.activities.event;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import org.indexops.db.daily.ClientFileStore;
import org.jspecify.annotations.Nullable;

/** One row of a family's advance events file, read back from the text that clients were given. */
public record AdvanceFileRow(
    String indexId,
    LocalDate fileOf,
    String event,
    String securityId,
    String type,
    String status,
    @Nullable String stage,
    boolean late,
    @Nullable LocalDate announced,
    @Nullable LocalDate date,
    String terms,
    String effect) {
  public static List<AdvanceFileRow> of(ClientFileStore.ClientFile file) {
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file.content())) {
      return csv.stream()
          .map(
              row ->
                  new AdvanceFileRow(
                      file.family().value(),
                      file.date(),
                      row.getField("event_id"),
                      row.getField("security_id"),
                      row.getField("type"),
                      row.getField("status"),
                      row.getField("stage").isEmpty() ? null : row.getField("stage"),
                      Boolean.parseBoolean(row.getField("late")),
                      day(row.getField("announced")),
                      day(row.getField("date")),
                      row.getField("terms"),
                      row.getField("effect")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable LocalDate day(String cell) {
    return cell.isEmpty() ? null : LocalDate.parse(cell);
  }
}
