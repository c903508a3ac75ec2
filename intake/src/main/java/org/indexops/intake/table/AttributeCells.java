package org.indexops.intake.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.indexops.calculation.market.AttributeValue;
import org.indexops.intake.cell.CellType;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.InputRow;
import org.indexops.intake.cell.Notation;

/** A line of attributes, as one row for each cell that is not empty. */
final class AttributeCells {
  private static final String DATE = "date";
  private static final String SECURITY = "security_id";
  private static final String COLUMN = "column";
  private static final String VALUE = "value";

  /** What spreadsheets and data frames write for no value. NA is left, for it may be a code. */
  private static final Set<String> NO_VALUE = Set.of("-", "n/a", "#n/a", "#n/a n/a", "nan", "null");

  private static final CellType<String> NUMBER_OR_TEXT =
      new CellType<>(Cells.TEXT.parser(), "?", Notation.NUMBER_OR_TEXT);

  private AttributeCells() {}

  /** None if the line has a fault. */
  static List<InputRow> split(InputRow line) {
    String date = line.get(DATE, Cells.DATE).toString();
    String security = line.get(SECURITY, Cells.SECURITY).value();
    List<InputRow> rows = new ArrayList<>();
    for (String column : line.columns()) {
      String text = line.text(column);
      if (!column.equals(DATE) && !column.equals(SECURITY) && !text.isEmpty()) {
        String value =
            NO_VALUE.contains(text.toLowerCase(Locale.ROOT))
                ? AttributeValue.NO_VALUE
                : line.get(column, NUMBER_OR_TEXT);
        rows.add(
            line.replacedBy(Map.of(DATE, date, SECURITY, security, COLUMN, column, VALUE, value)));
      }
    }
    return line.isSound() ? rows : List.of();
  }

  static AttributeValue parse(InputRow cell) {
    return new AttributeValue(
        cell.get(DATE, Cells.DATE),
        cell.get(SECURITY, Cells.SECURITY),
        cell.text(COLUMN),
        cell.text(VALUE));
  }
}
