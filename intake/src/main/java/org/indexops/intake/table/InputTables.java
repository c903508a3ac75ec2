package org.indexops.intake.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.indexops.calculation.aids.BusinessLine;
import org.indexops.calculation.aids.Domicile;
import org.indexops.calculation.aids.ShareCapital;
import org.indexops.calculation.aids.Shareholding;
import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.calculation.market.AttributeValue;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.calculation.policy.CountryRow;
import org.indexops.calculation.policy.EligibleGicsRow;
import org.indexops.calculation.policy.SecurityTypeRow;
import org.indexops.calculation.policy.ThresholdRow;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.reconcile.OtherConstituent;
import org.indexops.calculation.reconcile.OtherLevel;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.ForwardRow;
import org.indexops.db.input.FxRow;
import org.indexops.db.input.PriceRow;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.StoredTable;
import org.indexops.db.input.StoredTables;
import org.indexops.db.input.WithholdingRow;
import org.indexops.intake.cell.InputRow;

/** Every input table, in the order in which a load reads them. See docs/adding-a-table.md. */
public final class InputTables {
  private static final List<InputTable<?>> DECLARED = new ArrayList<>();

  public static final InputTable<SecurityRow> SECURITIES =
      stored(StoredTables.SECURITIES, RowParsers::security)
          .required("date security_id name country currency shares")
          .optional(
              "gics free_float company_id isin ticker foreign_limit foreign_strategic foreign_room lif nvdr dif security_type listing_country listed_on energy_trader float_change unlisted_shares conversion_factor restriction files_10k taxed_as_partnership reincorporated foreign_holdings")
          .key("security_id, date", row -> List.of(row.id(), row.date()));

  public static final InputTable<PriceRow> PRICES =
      named("prices", RowParsers::price)
          .required("date security_id close")
          .optional("volume currency")
          .key("security_id, date", row -> List.of(row.security(), row.date()));

  public static final InputTable<EventRow> EVENTS =
      stored(StoredTables.EVENTS, EventParser::parse)
          .required("event_id security_id type date")
          .optional(
              "announced_on new_shares old_shares amount price other_security_id gics free_float foreign_limit status currency")
          .key("event_id", row -> List.of(row.id()))
          .warnOfRowsLeftOut();

  public static final InputTable<Membership> MEMBERSHIPS =
      stored(StoredTables.MEMBERSHIPS, RowParsers::membership)
          .required("index_id security_id added")
          .optional("deleted")
          .key(
              "index_id, security_id, added",
              row -> List.of(row.index(), row.security(), row.added()))
          .warnOfRowsLeftOut();

  public static final InputTable<SuppliedWeight> WEIGHTS =
      stored(StoredTables.WEIGHTS, RowParsers::weight)
          .required("index_id date security_id weight")
          .key(
              "index_id, date, security_id",
              row -> List.of(row.index(), row.date(), row.security()))
          .warnOfRowsLeftOut();

  public static final InputTable<AttributeValue> ATTRIBUTES =
      stored(StoredTables.ATTRIBUTES, AttributeCells::parse)
          .required("date security_id")
          .anyOtherColumns(AttributeCells::split)
          .key("security_id, date", row -> List.of(row.security(), row.date(), row.column()))
          .warnOfRowsLeftOut();

  public static final InputTable<FxRow> FX =
      stored(StoredTables.FX, RowParsers::rate)
          .required("date currency per_usd")
          .key("currency, date", row -> List.of(row.currency(), row.date()));

  public static final InputTable<ForwardRow> FORWARDS =
      stored(StoredTables.FORWARDS, row -> ForwardRow.of(RowParsers.rate(row)))
          .required("date currency per_usd")
          .key("currency, date", row -> List.of(row.currency(), row.date()));

  public static final InputTable<WithholdingRow> WITHHOLDING =
      stored(StoredTables.WITHHOLDING, RowParsers::withholding)
          .required("country rate")
          .key("country", row -> List.of(row.country()))
          .warnOfRowsLeftOut();

  public static final InputTable<Closure> CLOSURES =
      stored(StoredTables.CLOSURES, RowParsers::closure)
          .required("date country kind")
          .key("country, date", row -> List.of(row.country(), row.date()))
          .warnOfRowsLeftOut();

  public static final InputTable<ReviewDatesRow> REVIEW_DATES =
      stored(StoredTables.REVIEW_DATES, RowParsers::reviewDates)
          .required("index_id period")
          .optional("cut_off announce implement universe_cut_off liquidity_cut_off kind")
          .key("index_id, period", row -> List.of(row.index(), row.override().period()))
          .warnOfRowsLeftOut();

  public static final InputTable<CountryRow> COUNTRIES =
      stored(StoredTables.COUNTRIES, PolicyParsers::country)
          .required("date country")
          .optional(
              "status region minimum_size transition_size by_sub_industry domestic_selection inclusion foreign_listings liquidity_class market_group")
          .key("country, date", row -> List.of(row.country(), row.date()))
          .decidesMembersFrom(CountryRow::date);

  public static final InputTable<EligibleGicsRow> ELIGIBLE_GICS =
      stored(StoredTables.ELIGIBLE_GICS, PolicyParsers::code)
          .required("date methodology gics group")
          .key(
              "methodology, gics, date",
              row -> List.of(row.methodology().code(), row.gics(), row.date()))
          .decidesMembersFrom(EligibleGicsRow::date);

  public static final InputTable<SecurityTypeRow> SECURITY_TYPES =
      stored(StoredTables.SECURITY_TYPES, PolicyParsers::type)
          .required("date security_type eligible")
          .optional("country")
          .key(
              "security_type, country, date",
              row -> List.of(row.type(), Objects.toString(row.country(), ""), row.date()))
          .decidesMembersFrom(SecurityTypeRow::date);

  public static final InputTable<ThresholdRow> THRESHOLDS =
      stored(StoredTables.THRESHOLDS, PolicyParsers::threshold)
          .required("date index_id parameter value")
          .key(
              "index_id, parameter, date",
              row -> List.of(row.index(), row.parameter().code(), row.date()));

  public static final InputTable<PrivateAsset> PRIVATE_ASSETS =
      stored(StoredTables.PRIVATE_ASSETS, row -> new PrivateRowParser(row).asset())
          .required("asset_id portfolio_id sector")
          .optional(
              "name region currency regulated contracted stage use style purchased_on purchase_price sold_on sale_price ownership_share withdrawn_on")
          .key("asset_id", row -> List.of(row.id()));

  public static final InputTable<AssetValuation> PRIVATE_VALUATIONS =
      stored(StoredTables.PRIVATE_VALUATIONS, row -> new PrivateRowParser(row).valuation())
          .required("asset_id period_end equity_value")
          .optional(
              "capital_invested capital_returned distributions enterprise_value gross_debt revalued received_on part_transaction_on part_purchase part_sale")
          .key(
              "asset_id, period_end, received_on",
              row ->
                  List.of(
                      row.asset(),
                      row.month().atEndOfMonth(),
                      Objects.toString(row.receivedOn(), "on time")));

  public static final InputTable<MarketEstimate> PRIVATE_MARKET =
      stored(StoredTables.PRIVATE_MARKET, RowParsers::marketEstimate)
          .required("date market_size")
          .optional("currency")
          .key("date", row -> List.of(row.date()));

  public static final InputTable<OtherLevel> PARALLEL_LEVELS =
      stored(StoredTables.PARALLEL_LEVELS, row -> ParallelParsers.level(row, null))
          .required("date level")
          .optional("index_id currency variant")
          .key(
              "index_id, date, currency, variant",
              row ->
                  List.of(
                      row.index(),
                      row.date(),
                      Objects.toString(row.currency(), ""),
                      row.variant() == null ? "" : row.variant().code()));

  public static final InputTable<OtherConstituent> PARALLEL_CONSTITUENTS =
      stored(StoredTables.PARALLEL_CONSTITUENTS, row -> ParallelParsers.constituent(row, null))
          .required("date security_id")
          .optional("index_id shares fif capping_factor price currency per_usd weight basis")
          .key(
              "index_id, date, security_id",
              row -> List.of(row.index(), row.date(), row.security()));

  public static final InputTable<Shareholding> SHAREHOLDERS =
      named("shareholders", ClassificationParsers::shareholding)
          .required("date security_id holder holder_type shares")
          .optional("foreign locked_until loyalty_bonus loyalty_until strategic")
          .key(
              "security_id, holder, date",
              row -> List.of(row.security(), row.holder(), row.date()));

  public static final InputTable<ShareCapital> SHARE_CAPITAL =
      named("share_capital", ClassificationParsers::capital)
          .required("date company_id foreign_limit")
          .optional("unlisted_shares unlisted_foreign_strategic")
          .key("company_id, date", row -> List.of(row.company(), row.date()));

  public static final InputTable<BusinessLine> BUSINESS_LINES =
      named("business_lines", ClassificationParsers::business)
          .required("date security_id gics revenue")
          .optional("earnings")
          .key("security_id, gics, date", row -> List.of(row.security(), row.gics(), row.date()));

  public static final InputTable<Domicile> DOMICILES =
      named("domiciles", ClassificationParsers::domicile)
          .required("date security_id incorporated_in listed_in")
          .optional("files_10k prc_controlled hong_kong_share")
          .key("security_id, date", row -> List.of(row.security(), row.date()));

  private InputTables() {}

  public static List<InputTable<?>> all() {
    return List.copyOf(DECLARED);
  }

  /** Finds a table by its code, in either letter case. The error lists the codes. */
  public static InputTable<?> parse(String text) {
    return DECLARED.stream()
        .filter(table -> table.code().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    DECLARED.stream()
                        .map(InputTable::code)
                        .collect(Collectors.joining(", ", "expected one of ", ""))));
  }

  private static <T> InputTable<T> stored(StoredTable<T> storage, Function<InputRow, T> parser) {
    return declare(new InputTable<>(storage.name(), storage, parser));
  }

  private static <T> InputTable<T> named(String code, Function<InputRow, T> parser) {
    return declare(new InputTable<>(code, null, parser));
  }

  private static <T> InputTable<T> declare(InputTable<T> table) {
    DECLARED.add(table);
    return table;
  }
}
