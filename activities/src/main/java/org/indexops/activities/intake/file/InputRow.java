package org.indexops.activities.intake.file;

import org.indexops.activities.intake.Fault;
import org.indexops.activities.intake.Faults;
import org.jspecify.annotations.Nullable;

/** One row's cells by column name. Reading a bad cell records a fault and carries on. */
public final class InputRow {
  private final Header header;
  private final Line line;
  private final Faults faults;
  private boolean sound = true;

  InputRow(Header header, Line line, Faults faults) {
    this.header = header;
    this.line = line;
    this.faults = faults;
  }

  public <T> T get(String column, CellType<T> type) {
    try {
      return type.parser().apply(text(column));
    } catch (IllegalArgumentException e) {
      fault(column, String.valueOf(e.getMessage()));
      return type.standIn();
    }
  }

  /** Null if the cell is empty or the file has no such column. */
  public <T> @Nullable T optional(String column, CellType<T> type) {
    return has(column) ? get(column, type) : null;
  }

  public boolean has(String column) {
    return !text(column).isEmpty();
  }

  /** Whether no fault was found so far, so that no value read is a stand-in. */
  public boolean isSound() {
    return sound;
  }

  public void fault(String column, String expected) {
    sound = false;
    faults.add(finding(column, expected));
  }

  public void warn(String column, String message) {
    faults.warn(finding(column, message));
  }

  private Fault finding(String column, String message) {
    return new Fault(header.file(), line.number(), column, text(column), message);
  }

  private String text(String column) {
    Integer position = header.positions().get(column);
    return position == null ? "" : Cells.trim(line.cells().get(position));
  }
}
