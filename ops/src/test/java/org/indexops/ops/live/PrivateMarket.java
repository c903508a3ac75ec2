package org.indexops.ops.live;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.ops.Output;

/**
 * Six airports of 100 in three portfolios, each of which gains 3 a quarter from the end of 2026.
 */
public final class PrivateMarket {
  static final String VALUATIONS =
      "asset_id,period_end,equity_value,enterprise_value,received_on\n";

  private PrivateMarket() {}

  public static Map<String, String> files(int quarters) {
    StringBuilder assets = new StringBuilder("asset_id,portfolio_id,sector\n");
    StringBuilder valuations = new StringBuilder(VALUATIONS);
    for (int asset = 0; asset < 6; asset++) {
      assets.append("A%s,F%s,Airports\n".formatted(asset, asset % 3));
      for (int quarter = 0; quarter <= quarters; quarter++) {
        valuations.append(
            "A%s,%s,%s,200,\n"
                .formatted(
                    asset,
                    YearMonth.of(2026, 12).plusMonths(3L * quarter).atEndOfMonth(),
                    100 + 3 * quarter));
      }
    }
    return Map.of(
        "indexes.yaml",
        "indexes:\n- {id: PRIVATE, methodology: msci-private-infrastructure, base_date: 2026-12-31}\n",
        "private_assets.csv",
        assets.toString(),
        "private_valuations.csv",
        valuations.toString(),
        "private_market.csv",
        "date,market_size\n2027-01-01,4800\n");
  }

  /** Global's total return and level in one publication, by month. */
  static Map<String, List<Double>> global(Output out, String quarter) {
    return out.table("private_returns.csv").stream()
        .filter(row -> row.get("quarter").equals(quarter) && row.get("segment").equals("Global"))
        .collect(
            Collectors.toMap(
                row -> row.get("month"),
                row ->
                    List.of(
                        Double.valueOf(row.get("total_return")),
                        Double.valueOf(row.get("level")))));
  }
}
