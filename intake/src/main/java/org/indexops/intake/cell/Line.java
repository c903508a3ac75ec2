package org.indexops.intake.cell;

import java.util.BitSet;
import java.util.List;

/**
 * One row of a file as text, with the number of the line on which it starts.
 *
 * @param numeric the cells that hold a true number, whose text is plain in any locale
 */
public record Line(int number, List<String> cells, BitSet numeric) {
  private static final BitSet NONE = new BitSet();

  public Line(int number, List<String> cells) {
    this(number, cells, NONE);
  }

  /** Trimmed. A sheet leaves out the empty cells at the end of a row. */
  public String cell(int position) {
    return position < cells.size() ? Cells.trim(cells.get(position)) : "";
  }

  public boolean isBlank() {
    return isBlankFrom(0);
  }

  public boolean isBlankFrom(int position) {
    for (int i = position; i < cells.size(); i++) {
      if (!Cells.isBlank(cells.get(i))) {
        return false;
      }
    }
    return true;
  }

  public List<String> filled() {
    return cells.stream().map(Cells::trim).filter(cell -> !cell.isEmpty()).toList();
  }
}
