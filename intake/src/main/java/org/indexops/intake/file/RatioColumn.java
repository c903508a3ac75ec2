package org.indexops.intake.file;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives one column's ratios a decimal point, and a percent sign where one is meant. */
final class RatioColumn {
  private static final Pattern ABOVE_ONE =
      Pattern.compile("(?:[2-9]|[1-9]\\d\\d?)(?:[.,]\\d*)?|1[.,]0*[1-9]\\d*");

  private final boolean declaredPercent;
  private final boolean headedPercent;
  private final LookAhead.InColumn ahead;
  private final String setting;
  private @Nullable Boolean someAboveOne;

  RatioColumn(
      String name, boolean declaredPercent, boolean headedPercent, LookAhead.InColumn ahead) {
    this.declaredPercent = declaredPercent;
    this.headedPercent = headedPercent;
    this.ahead = ahead;
    this.setting = "\"percent: [%s]\" in feeds.yaml".formatted(name);
  }

  String plain(String cell) {
    // No ratio reaches a thousand, so a comma can only be a decimal mark.
    String text = withSignIfMeant(cell.replace(',', '.'));
    if (ABOVE_ONE.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "expected a fraction from 0 to 1, such as 0.57, or a percentage, such as 57%; if the column is in percent, set "
              + setting);
    }
    return text;
  }

  /** A number, with a percent sign if the heading or the feed says that it is a percentage. */
  String withSignIfMeant(String text) {
    if (text.endsWith("%")) {
      return text;
    }
    if (declaredPercent || (headedPercent && someAboveOne())) {
      return text + "%";
    }
    if (headedPercent) {
      throw new IllegalArgumentException(
          "ambiguous: the heading says percent, but every value could be a fraction; expected percent signs, a heading without one, or "
              + setting);
    }
    return text;
  }

  private boolean someAboveOne() {
    if (someAboveOne == null) {
      someAboveOne =
          ahead.first(text -> ABOVE_ONE.matcher(text).matches() ? text : null).isPresent();
    }
    return someAboveOne;
  }
}
