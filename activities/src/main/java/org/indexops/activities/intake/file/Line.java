package org.indexops.activities.intake.file;

import java.util.List;

/** One row of a file as text, with the number of the line on which it starts. */
record Line(int number, List<String> cells) {
  boolean isBlank() {
    for (String cell : cells) {
      if (!Cells.trim(cell).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
