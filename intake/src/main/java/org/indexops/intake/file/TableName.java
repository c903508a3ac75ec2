package org.indexops.intake.file;

import java.util.List;
import org.indexops.calendars.cycle.Coded;

/** The input tables, with their required and their optional columns. */
public enum TableName implements Coded {
  SECURITIES(
      "date security_id name country currency gics shares",
      "free_float company_id isin ticker foreign_limit foreign_strategic foreign_room lif nvdr dif security_type listing_country listed_on energy_trader float_change"),
  PRICES("date security_id close", "volume currency"),
  FX("date currency per_usd", ""),
  EVENTS(
      "event_id security_id type date",
      "announced_on new_shares old_shares amount price other_security_id gics free_float foreign_limit status currency"),
  MEMBERSHIPS("index_id security_id added", "deleted"),
  WITHHOLDING("country rate", ""),
  COUNTRIES(
      "date country",
      "status region minimum_size transition_size by_sub_industry domestic_selection inclusion"),
  ELIGIBLE_GICS("date methodology gics group", ""),
  SECURITY_TYPES("date security_type eligible", "country"),
  THRESHOLDS("date index_id parameter value", ""),
  SHAREHOLDERS(
      "date security_id holder holder_type shares",
      "foreign locked_until loyalty_bonus loyalty_until strategic"),
  SHARE_CAPITAL("date company_id foreign_limit", "unlisted_shares unlisted_foreign_strategic"),
  BUSINESS_LINES("date security_id gics revenue", "earnings"),
  DOMICILES(
      "date security_id incorporated_in listed_in", "files_10k prc_controlled hong_kong_share"),
  CLOSURES("date country kind", ""),
  PRIVATE_ASSETS(
      "asset_id portfolio_id sector",
      "name region currency regulated contracted stage use style purchased_on purchase_price sold_on sale_price ownership_share withdrawn_on"),
  PRIVATE_VALUATIONS(
      "asset_id period_end equity_value",
      "capital_invested capital_returned distributions enterprise_value gross_debt revalued received_on part_transaction_on part_purchase part_sale"),
  PRIVATE_MARKET("date market_size", "currency"),
  REVIEW_DATES("index_id period", "cut_off announce implement");

  private final String required;
  private final String optional;

  TableName(String required, String optional) {
    this.required = required;
    this.optional = optional;
  }

  List<String> required() {
    return List.of(required.split(" "));
  }

  public List<String> columns() {
    return List.of((required + " " + optional).split(" "));
  }
}
