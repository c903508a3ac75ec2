package org.indexops.intake.file;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.Line;

/** Tells the notes and totals under a table from a damaged row, which must never be dropped. */
final class Footer {
  private static final Pattern TOTAL =
      Pattern.compile("(?:grand )?totals?:?|summe|gesamt", Pattern.CASE_INSENSITIVE);
  private static final Pattern WORDS = Pattern.compile("\\p{L}{2}|```");
  private static final Pattern SEPARATORS = Pattern.compile("[,;|\t]");
  private static final Pattern GAPS = Pattern.compile("[,;|\\s]+");

  private Footer() {}

  /** A row is {@code apart} if a blank row or another note comes just before it. */
  static boolean couldHold(Line line, boolean apart, int width) {
    String start = line.cell(0);
    if (!apart && !start.isEmpty() && !line.isBlankFrom(1) && !isTotal(start)) {
      return false;
    }
    List<String> cells = line.filled();
    String first = cells.get(0);
    if (cells.stream()
        .anyMatch(cell -> WrittenDate.of(cell) != null && !DecimalMark.isNumber(cell))) {
      return false;
    }
    if (isTotal(first)) {
      return true;
    }
    if (!WORDS.matcher(first).find()
        || cells.stream().anyMatch(Footer::isValue)
        || isUnsplitRow(first, width)) {
      return false;
    }
    boolean prose = first.contains(" ") || first.startsWith("```");
    return cells.size() == 1 ? apart || prose : apart && prose;
  }

  private static boolean isTotal(String cell) {
    return Character.isLetter(cell.charAt(0)) && TOTAL.matcher(cell).matches();
  }

  /** A row that was saved with another separator than the rest. */
  private static boolean isUnsplitRow(String text, int width) {
    return WrittenDate.of(GAPS.split(text, 2)[0]) != null
        || Stream.of(SEPARATORS, GAPS)
            .map(gap -> List.of(gap.split(text, -1)))
            .anyMatch(
                parts ->
                    parts.size() == width
                        && parts.stream().map(Cells::trim).anyMatch(Footer::isValue));
  }

  private static boolean isValue(String cell) {
    return WrittenDate.of(cell) != null || DecimalMark.isNumber(cell.replace("%", ""));
  }
}
