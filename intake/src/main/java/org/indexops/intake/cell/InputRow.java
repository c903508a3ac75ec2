package org.indexops.intake.cell;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.jspecify.annotations.Nullable;

/** One row's cells by column name. Reading a bad cell records a fault and carries on. */
public final class InputRow {
  private final String file;
  private final Map<String, Column> columns;
  private final Line line;
  private final Faults faults;
  private boolean sound = true;

  public InputRow(String file, Map<String, Column> columns, Line line, Faults faults) {
    this.file = file;
    this.columns = columns;
    this.line = line;
    this.faults = faults;
  }

  public <T> T get(String column, CellType<T> type) {
    try {
      Column cells = columns.get(column);
      String text = cells == null ? "" : cells.text(line);
      T value = cells == null ? null : cells.known(text, type);
      if (value == null) {
        value =
            type.parser()
                .apply(
                    cells == null || text.isEmpty()
                        ? text
                        : cells.clean(line, text, type.notation(), doubt -> warn(column, doubt)));
        if (cells != null) {
          cells.learn(text, type, value);
        }
      }
      return value;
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

  public Set<String> columns() {
    return columns.keySet();
  }

  public String text(String column) {
    Column cells = columns.get(column);
    return cells == null ? "" : cells.text(line);
  }

  /** Other clean cells, from the same line. */
  public InputRow replacedBy(Map<String, String> cells) {
    Map<String, Column> fixed = new HashMap<>();
    cells.forEach((column, text) -> fixed.put(column, new Column.Fixed(text)));
    return new InputRow(file, fixed, line, faults);
  }

  private Fault finding(String column, String message) {
    return new Fault(file, line.number(), column, text(column), message);
  }
}
