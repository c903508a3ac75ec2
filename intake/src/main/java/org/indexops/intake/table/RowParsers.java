package org.indexops.intake.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.FloatChange;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.Restriction;
import org.indexops.calculation.security.Screening;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.ReviewKind;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.input.FxRow;
import org.indexops.db.input.PriceRow;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.WithholdingRow;
import org.indexops.intake.cell.CellType;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.InputRow;
import org.jspecify.annotations.Nullable;

/** Rows of the market data tables. */
final class RowParsers {
  private static final CellType<Closure.Kind> CLOSURE_KIND = Cells.code(Closure.Kind.class);

  private static final FxRates NO_RATES = new FxRates(Map.of());

  /** No currency is worth four dollars. Below this, pounds were labelled as pence. */
  private static final double LEAST_RATE = 0.25;

  private static final CellType<FloatChange> FLOAT_CHANGE = Cells.code(FloatChange.class);

  private static final CellType<Restriction> RESTRICTION = Cells.code(Restriction.class);

  private RowParsers() {}

  static PriceRow price(InputRow row) {
    return new PriceRow(
        row.get("date", Cells.DATE),
        row.get("security_id", Cells.SECURITY),
        row.get("close", Cells.POSITIVE),
        row.optional("volume", Cells.NOT_NEGATIVE),
        row.optional("currency", Cells.CURRENCY));
  }

  static SecurityRow security(InputRow row) {
    return new SecurityRow(
        row.get("date", Cells.DATE),
        row.get("security_id", Cells.SECURITY),
        row.get("name", Cells.TEXT),
        row.get("country", Cells.COUNTRY),
        row.get("currency", Cells.CURRENCY),
        row.optional("gics", Cells.GICS),
        row.get("shares", Cells.POSITIVE),
        new Ownership(
            Objects.requireNonNullElse(row.optional("free_float", Cells.RATIO), BigDecimal.ONE),
            row.optional("foreign_limit", Cells.RATIO),
            row.optional("foreign_strategic", Cells.RATIO),
            foreignRoom(row),
            row.optional("lif", Cells.RATIO),
            row.optional("nvdr", Cells.RATIO)),
        new Listing(
            row.optional("company_id", Cells.ID),
            row.optional("isin", Cells.ID),
            row.optional("ticker", Cells.ID),
            row.optional("security_type", Cells.TEXT),
            row.optional("listing_country", Cells.COUNTRY),
            row.optional("listed_on", Cells.DATE),
            row.optional("dif", Cells.RATIO),
            row.has("energy_trader") && row.get("energy_trader", Cells.FLAG),
            row.optional("float_change", FLOAT_CHANGE),
            screening(row)));
  }

  /** As stated, or else what foreigners' holdings leave of the limit. */
  private static @Nullable BigDecimal foreignRoom(InputRow row) {
    BigDecimal stated = row.optional("foreign_room", Cells.RATIO);
    BigDecimal held = row.optional("foreign_holdings", Cells.RATIO);
    if (stated != null || held == null || !row.isSound()) {
      return stated;
    }
    BigDecimal limit = row.optional("foreign_limit", Cells.RATIO);
    return limit == null ? null : Ownership.room(limit, held);
  }

  private static Screening screening(InputRow row) {
    Screening unstated = Screening.UNSTATED;
    Screening stated =
        new Screening(
            Objects.requireNonNullElse(
                row.optional("unlisted_shares", Cells.NOT_NEGATIVE), unstated.unlistedShares()),
            Objects.requireNonNullElse(
                row.optional("conversion_factor", Cells.POSITIVE), unstated.conversionFactor()),
            Objects.requireNonNullElse(
                row.optional("restriction", RESTRICTION), unstated.restriction()),
            Objects.requireNonNullElse(row.optional("files_10k", Cells.FLAG), unstated.files10k()),
            Objects.requireNonNullElse(
                row.optional("taxed_as_partnership", Cells.FLAG), unstated.taxedAsPartnership()),
            Objects.requireNonNullElse(
                row.optional("reincorporated", Cells.FLAG), unstated.reincorporated()));
    return stated.equals(unstated) ? unstated : stated;
  }

  /** A rate in a minor unit is stored as its currency's. */
  static FxRow rate(InputRow row) {
    LocalDate day = row.get("date", Cells.DATE);
    CurrencyCode unit = row.get("currency", Cells.CURRENCY);
    CurrencyCode currency = unit.major();
    double perUsd = NO_RATES.convert(row.get("per_usd", Cells.POSITIVE), unit, currency, day);
    if (row.isSound() && currency.equals(CurrencyCode.USD) && perUsd != 1) {
      row.fault(
          "per_usd",
          "expected %s for %s: rates are units of each currency per US dollar"
              .formatted(unit.unitsPerMajor(), unit));
    } else if (row.isSound() && unit.isMinor() && perUsd < LEAST_RATE) {
      row.fault(
          "currency",
          "expected %s, since the rate is too low for a unit of which %s make one %s"
              .formatted(currency, unit.unitsPerMajor(), currency));
    }
    return new FxRow(day, currency, perUsd);
  }

  static Membership membership(InputRow row) {
    Membership spell =
        new Membership(
            row.get("index_id", Cells.INDEX),
            row.get("security_id", Cells.SECURITY),
            row.get("added", Cells.DATE),
            row.optional("deleted", Cells.DATE));
    if (row.isSound() && spell.deleted() != null && !spell.deleted().isAfter(spell.added())) {
      row.fault("deleted", "expected a date after added, " + spell.added());
    }
    return spell;
  }

  static SuppliedWeight weight(InputRow row) {
    SuppliedWeight weight =
        new SuppliedWeight(
            row.get("index_id", Cells.INDEX),
            row.get("date", Cells.DATE),
            row.get("security_id", Cells.SECURITY),
            row.get("weight", Cells.RATIO).doubleValue());
    if (row.isSound() && !DayCalendar.BUSINESS_DAYS.isOpen(weight.date())) {
      row.fault(
          "date",
          "expected a day from Monday to Friday, after whose close the weights hold, such as "
              + DayCalendar.BUSINESS_DAYS.previous(weight.date()));
    }
    return weight;
  }

  static WithholdingRow withholding(InputRow row) {
    return new WithholdingRow(
        row.get("country", Cells.COUNTRY), row.get("rate", Cells.RATIO).doubleValue());
  }

  static Closure closure(InputRow row) {
    return new Closure(
        row.get("date", Cells.DATE),
        row.get("country", Cells.COUNTRY),
        row.get("kind", CLOSURE_KIND));
  }

  static ReviewDatesRow reviewDates(InputRow row) {
    return new ReviewDatesRow(
        row.get("index_id", Cells.INDEX),
        new ReviewOverride(
            row.get("period", Cells.MONTH),
            row.optional("cut_off", Cells.DATE),
            row.optional("announce", Cells.DATE),
            row.optional("implement", Cells.DATE),
            row.optional("universe_cut_off", Cells.DATE),
            row.optional("liquidity_cut_off", Cells.DATE),
            row.optional("kind", Cells.code(ReviewKind.class))));
  }

  static MarketEstimate marketEstimate(InputRow row) {
    return new MarketEstimate(
        row.get("date", Cells.DATE),
        row.get("market_size", Cells.POSITIVE),
        Objects.requireNonNullElse(row.optional("currency", Cells.CURRENCY), CurrencyCode.USD));
  }
}
