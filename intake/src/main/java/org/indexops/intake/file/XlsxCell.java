package org.indexops.intake.file;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** A workbook's cell as the text that a clean CSV file would hold. */
final class XlsxCell {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_PART = Pattern.compile("[dyDY]");
  private static final Set<Integer> BUILT_IN_DATES = Set.of(14, 15, 16, 17, 22);
  private static final int LARGEST_EXPONENT = 400;

  private XlsxCell() {}

  static String text(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      String text =
          Objects.toString(cell.getValue(), Objects.requireNonNullElse(cell.getRawValue(), ""));
      // A formula with no saved result must not pass for an empty cell.
      return cell.getRawValue() == null && text.isEmpty() && cell.getFormula() != null
          ? "=" + cell.getFormula()
          : text;
    }
    if (number.scale() > LARGEST_EXPONENT || number.scale() < -LARGEST_EXPONENT) {
      return number.toString();
    }
    String format =
        LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")).replaceAll("");
    if (DATE_PART.matcher(format).find()
        || BUILT_IN_DATES.contains(Objects.requireNonNullElse(cell.getDataFormatId(), 0))) {
      LocalDateTime time = cell.asDate();
      return time.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? time.toLocalDate().toString()
          : time.toString();
    }
    if (format.contains("%")) {
      return number.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
    String digits = number.stripTrailingZeros().toPlainString();
    // The format 000000 is how a sheet keeps the zeros of an id such as 005930.
    return format.matches("0+") && digits.matches("[0-9]+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }
}
