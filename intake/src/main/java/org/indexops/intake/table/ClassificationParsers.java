package org.indexops.intake.table;

import java.math.BigDecimal;
import java.util.Objects;
import org.indexops.calculation.aids.BusinessLine;
import org.indexops.calculation.aids.Domicile;
import org.indexops.calculation.aids.HolderType;
import org.indexops.calculation.aids.ShareCapital;
import org.indexops.calculation.aids.Shareholding;
import org.indexops.intake.cell.CellType;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.InputRow;

/** The tables of docs/classification.md. */
final class ClassificationParsers {
  private static final CellType<Double> SIGNED =
      new CellType<>(
          text ->
              text.startsWith("-")
                  ? -Cells.NOT_NEGATIVE.parser().apply(text.substring(1))
                  : Cells.NOT_NEGATIVE.parser().apply(text),
          0.0);

  private ClassificationParsers() {}

  static Shareholding shareholding(InputRow row) {
    if (row.has("loyalty_bonus") && !row.has("loyalty_until")) {
      row.fault(
          "loyalty_until", "expected the last day of the holding period that earns the bonus");
    }
    return new Shareholding(
        row.get("date", Cells.DATE),
        row.get("security_id", Cells.SECURITY),
        row.get("holder", Cells.TEXT),
        row.get("holder_type", Cells.code(HolderType.class)),
        row.get("shares", Cells.NOT_NEGATIVE),
        flag(row, "foreign"),
        row.optional("locked_until", Cells.DATE),
        row.optional("loyalty_bonus", Cells.RATIO),
        row.optional("loyalty_until", Cells.DATE),
        row.optional("strategic", Cells.FLAG));
  }

  static ShareCapital capital(InputRow row) {
    ShareCapital capital =
        new ShareCapital(
            row.get("date", Cells.DATE),
            row.get("company_id", Cells.ID),
            row.get("foreign_limit", Cells.RATIO),
            Objects.requireNonNullElse(row.optional("unlisted_shares", Cells.NOT_NEGATIVE), 0.0),
            Objects.requireNonNullElse(
                row.optional("unlisted_foreign_strategic", Cells.NOT_NEGATIVE), 0.0));
    if (row.isSound() && capital.unlistedForeignStrategic() > capital.unlistedShares()) {
      row.fault("unlisted_foreign_strategic", "expected no more than unlisted_shares");
    }
    return capital;
  }

  static BusinessLine business(InputRow row) {
    return new BusinessLine(
        row.get("date", Cells.DATE),
        row.get("security_id", Cells.SECURITY),
        row.get("gics", Cells.GICS),
        row.get("revenue", Cells.NOT_NEGATIVE),
        row.optional("earnings", SIGNED));
  }

  static Domicile domicile(InputRow row) {
    return new Domicile(
        row.get("date", Cells.DATE),
        row.get("security_id", Cells.SECURITY),
        row.get("incorporated_in", Cells.COUNTRY),
        row.get("listed_in", Cells.COUNTRY),
        flag(row, "files_10k"),
        flag(row, "prc_controlled"),
        Objects.requireNonNullElse(row.optional("hong_kong_share", Cells.RATIO), BigDecimal.ZERO));
  }

  private static boolean flag(InputRow row, String column) {
    return row.has(column) && row.get(column, Cells.FLAG);
  }
}
