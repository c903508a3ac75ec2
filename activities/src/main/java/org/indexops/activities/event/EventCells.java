package org.indexops.activities.event;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.input.EventRow;
import org.jspecify.annotations.Nullable;

/** An event as a row of the {@code events} table. Empty cells are left out. */
final class EventCells {
  private final Map<String, String> cells = new LinkedHashMap<>();

  private EventCells() {}

  static Map<String, String> terms(EventRow row) {
    return new EventCells()
        .with("new_shares", row.newShares())
        .with("old_shares", row.oldShares())
        .with("amount", row.amount())
        .with("price", row.price())
        .with("currency", row.currency())
        .with("other_security_id", row.other())
        .with("gics", row.gics() == null ? null : row.gics().code())
        .with("free_float", row.freeFloat())
        .with("foreign_limit", row.foreignLimit())
        .cells;
  }

  static EventCells of(String id, SecurityId security, EventType type) {
    return new EventCells()
        .with("event_id", id)
        .with("security_id", security)
        .with("type", type)
        .with("date", "");
  }

  static EventCells of(EventRow row) {
    EventCells event =
        of(row.id(), row.security(), row.type())
            .with("date", row.date())
            .with("announced_on", row.announcedOn());
    event.cells.putAll(terms(row));
    return event;
  }

  /** A null leaves the cell as it is. */
  EventCells with(String column, @Nullable Object value) {
    if (value instanceof Number number) {
      cells.put(column, new BigDecimal(number.toString()).stripTrailingZeros().toPlainString());
    } else if (value != null) {
      cells.put(column, value instanceof Coded constant ? constant.code() : value.toString());
    }
    return this;
  }

  void write(Path file) throws IOException {
    try (CsvWriter csv = CsvWriter.builder().build(file)) {
      csv.writeRecord(cells.keySet());
      csv.writeRecord(cells.values());
    }
  }
}
