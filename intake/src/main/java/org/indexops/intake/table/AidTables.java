package org.indexops.intake.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.indexops.calculation.aids.BusinessLine;
import org.indexops.calculation.aids.Domicile;
import org.indexops.calculation.aids.HolderType;
import org.indexops.calculation.aids.ShareCapital;
import org.indexops.calculation.aids.Shareholding;
import org.indexops.intake.file.CellType;
import org.indexops.intake.file.Cells;
import org.indexops.intake.file.InputRow;
import org.indexops.intake.file.TableName;

/** The tables of docs/classification.md. */
public final class AidTables {
  private static final CellType<Double> SIGNED =
      new CellType<>(
          text ->
              text.startsWith("-")
                  ? -Cells.NOT_NEGATIVE.parser().apply(text.substring(1))
                  : Cells.NOT_NEGATIVE.parser().apply(text),
          0.0);

  public static final KeyedTable<Shareholding> SHAREHOLDERS =
      new KeyedTable<>(
          TableName.SHAREHOLDERS,
          AidTables::shareholding,
          "security_id, holder, date",
          row -> List.of(row.security(), row.holder(), row.date()));
  public static final KeyedTable<ShareCapital> SHARE_CAPITAL =
      new KeyedTable<>(
          TableName.SHARE_CAPITAL,
          AidTables::capital,
          "company_id, date",
          row -> List.of(row.company(), row.date()));
  public static final KeyedTable<BusinessLine> BUSINESS_LINES =
      new KeyedTable<>(
          TableName.BUSINESS_LINES,
          AidTables::business,
          "security_id, gics, date",
          row -> List.of(row.security(), row.gics(), row.date()));
  public static final KeyedTable<Domicile> DOMICILES =
      new KeyedTable<>(
          TableName.DOMICILES,
          AidTables::domicile,
          "security_id, date",
          row -> List.of(row.security(), row.date()));

  private AidTables() {}

  private static Shareholding shareholding(InputRow row) {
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

  private static ShareCapital capital(InputRow row) {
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

  private static BusinessLine business(InputRow row) {
    return new BusinessLine(
        row.get("date", Cells.DATE),
        row.get("security_id", Cells.SECURITY),
        row.get("gics", Cells.GICS),
        row.get("revenue", Cells.NOT_NEGATIVE),
        row.optional("earnings", SIGNED));
  }

  private static Domicile domicile(InputRow row) {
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
