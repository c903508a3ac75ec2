package org.indexops.intake.file;

import java.util.BitSet;
import java.util.List;

/**
 * One row of a file as text, with the number of the line on which it starts.
 *
 * @param numeric the cells that hold a true number, whose text is plain in any locale
 */
record Line(int number, List<String> cells, BitSet numeric) {
  private static final BitSet NONE = new BitSet();

  Line(int number, List<String> cells) {
    this(number, cells, NONE);
  }

  /** Trimmed. A sheet leaves out the empty cells at the end of a row. */
  String cell(int position) {
    return position < cells.size() ? Cells.trim(cells.get(position)) : "";
  }

  boolean isBlank() {
    return isBlankFrom(0);
  }

  boolean isBlankFrom(int position) {
    for (int i = position; i < cells.size(); i++) {
      if (!cell(i).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  List<String> filled() {
    return cells.stream().map(Cells::trim).filter(cell -> !cell.isEmpty()).toList();
  }
}
