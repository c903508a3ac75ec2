package org.indexops.intake.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Deal;
import org.indexops.calculation.privateassets.asset.Dimension;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.intake.cell.CellType;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.InputRow;
import org.jspecify.annotations.Nullable;

/** A row about one private asset. Every fault names the asset. */
final class PrivateRowParser {
  private static final CellType<AssetSector> SECTOR =
      new CellType<>(AssetSector::parse, AssetSector.WATER);
  private static final CellType<Boolean> REVALUED =
      new CellType<>(PrivateRowParser::revalued, false);

  private final InputRow row;
  private final AssetId id;

  PrivateRowParser(InputRow row) {
    this.row = row;
    this.id = new AssetId(row.get("asset_id", Cells.ID));
  }

  PrivateAsset asset() {
    Map<Dimension, String> classes = new EnumMap<>(Dimension.class);
    for (Dimension dimension : Dimension.values()) {
      if (row.has(dimension.code())) {
        classes.put(
            dimension,
            get(
                dimension.code(),
                new CellType<>(Cells.ID.parser().andThen(dimension::parse), "?")));
      }
    }
    BigDecimal share = optional("ownership_share", Cells.RATIO);
    if (share != null && share.signum() == 0) {
      fault("ownership_share", "expected a share above 0");
    }
    Deal purchase = deal("purchased_on", "purchase_price");
    Deal sale = deal("sold_on", "sale_price");
    if (row.isSound()
        && purchase != null
        && sale != null
        && sale.date().isBefore(purchase.date())) {
      fault("sold_on", "expected a date on or after purchased_on, " + purchase.date());
    }
    return new PrivateAsset(
        id,
        new PortfolioId(get("portfolio_id", Cells.ID)),
        optional("name", Cells.TEXT),
        get("sector", SECTOR),
        classes,
        Objects.requireNonNullElse(optional("currency", Cells.CURRENCY), CurrencyCode.USD),
        share == null ? null : share.doubleValue(),
        purchase,
        sale,
        optional("withdrawn_on", Cells.DATE));
  }

  AssetValuation valuation() {
    LocalDate end = get("period_end", Cells.DATE);
    LocalDate received = optional("received_on", Cells.DATE);
    YearMonth month = YearMonth.from(end);
    if (row.isSound() && !end.equals(month.atEndOfMonth())) {
      fault("period_end", "expected the last day of a month, such as " + month.atEndOfMonth());
    } else if (row.isSound() && received != null && received.isBefore(end)) {
      fault("received_on", "expected a date on or after period_end, " + end);
    }
    Flows.PartTransaction part =
        row.has("part_transaction_on") || amount("part_purchase") + amount("part_sale") > 0
            ? new Flows.PartTransaction(
                get("part_transaction_on", Cells.DATE),
                amount("part_purchase"),
                amount("part_sale"))
            : null;
    return new AssetValuation(
        id,
        month,
        get("equity_value", Cells.NOT_NEGATIVE),
        new Flows(
            amount("capital_invested"), amount("capital_returned"), amount("distributions"), part),
        optional("enterprise_value", Cells.NOT_NEGATIVE),
        optional("gross_debt", Cells.NOT_NEGATIVE),
        optional("revalued", REVALUED),
        received);
  }

  /** A date needs its price, and a price its date. */
  private @Nullable Deal deal(String date, String price) {
    return row.has(date) || row.has(price)
        ? new Deal(get(date, Cells.DATE), get(price, Cells.NOT_NEGATIVE))
        : null;
  }

  private double amount(String column) {
    return row.has(column) ? get(column, Cells.NOT_NEGATIVE) : 0;
  }

  private <T> @Nullable T optional(String column, CellType<T> type) {
    return row.has(column) ? get(column, type) : null;
  }

  private <T> T get(String column, CellType<T> type) {
    return row.get(
        column,
        new CellType<>(
            text -> {
              try {
                return type.parser().apply(text);
              } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(about(String.valueOf(e.getMessage())), e);
              }
            },
            type.standIn(),
            type.notation()));
  }

  private void fault(String column, String expected) {
    row.fault(column, about(expected));
  }

  private String about(String expected) {
    return "for asset %s, %s".formatted(id, expected);
  }

  private static boolean revalued(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1", "internal", "external" -> true;
      case "false", "no", "0", "none" -> false;
      default -> throw new IllegalArgumentException("expected true, false, internal or external");
    };
  }
}
