package org.indexops.intake.file;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.PlainNumber;
import org.jspecify.annotations.Nullable;

/** Turns one column's numbers into plain ones. All of them must have the same decimal mark. */
final class NumberColumn {
  private final @Nullable DecimalMark declared;
  private final LookAhead.InColumn ahead;
  private final BooleanSupplier fileUsesPoints;
  private @Nullable DecimalMark mark;
  private boolean searched;

  NumberColumn(
      @Nullable DecimalMark declared, LookAhead.InColumn ahead, BooleanSupplier fileUsesPoints) {
    this.declared = declared;
    this.ahead = ahead;
    this.fileUsesPoints = fileUsesPoints;
    this.mark = declared;
  }

  /** A text that is no number comes back as it is, for the cell's parser to refuse. */
  String plain(String text) {
    if ((mark == DecimalMark.POINT || text.indexOf('.') < 0)
        && !Double.isNaN(PlainNumber.parse(text))) {
      return text;
    }
    if (text.endsWith("%") && text.indexOf('%') == text.length() - 1) {
      return plain(Cells.trim(text.substring(0, text.length() - 1))) + "%";
    }
    String withPoint = DecimalMark.POINT.plain(text);
    String withComma = DecimalMark.COMMA.plain(text);
    if (Objects.equals(withPoint, withComma)) {
      return withPoint == null ? text : withPoint;
    }
    if (mark == null) {
      mark = decide(text);
    }
    if (mark == null) {
      throw new IllegalArgumentException(
          "ambiguous: it could be %s or %s, and no number in this column shows which; expected \"decimal: point\" or \"decimal: comma\" in feeds.yaml"
              .formatted(withPoint, withComma));
    }
    String plain = mark == DecimalMark.POINT ? withPoint : withComma;
    if (plain == null) {
      throw new IllegalArgumentException(
          "expected a number with a decimal %s, as %s"
              .formatted(
                  mark.code(), declared == null ? "elsewhere in this column" : "feeds.yaml says"));
    }
    return plain;
  }

  private @Nullable DecimalMark decide(String text) {
    DecimalMark shown = DecimalMark.shownBy(text);
    if (shown != null || searched) {
      return shown;
    }
    searched = true;
    // 1.250 is how a clean file writes one and a quarter, but 1,250 is never how it writes
    // anything.
    return ahead
        .first(DecimalMark::shownBy)
        .or(
            () ->
                Optional.of(DecimalMark.POINT)
                    .filter(
                        point ->
                            ahead.first(NumberColumn::comma).isEmpty()
                                && fileUsesPoints.getAsBoolean()))
        .orElse(null);
  }

  private static @Nullable String comma(String text) {
    return text.indexOf(',') >= 0 ? text : null;
  }
}
