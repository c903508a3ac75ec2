package org.indexops.ops.upgrade;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.ops.Output;

/** The sample, with volumes, private assets and an index of every methodology. */
public final class FixtureInputs {
  private static final Output SAMPLE = new Output(Path.of("../sample"));

  private static final String MORE_INDEXES =
      """
        - {id: BY, methodology: subset, parent: WORLD, base_date: 2024-04-30, split_by: [[country], [sector]]}
        - {id: CLASSIC, methodology: msci-standard, base_date: 2024-03-29}
        - {id: GIMI, methodology: msci-gimi, base_date: 2024-03-29}
        - {id: GIMI-SMALL, methodology: msci-gimi, segment: small, base_date: 2024-03-29}
        - {id: LISTED, methodology: sp-global-infrastructure, base_date: 2024-03-29}
        - {id: PRIVATE, methodology: msci-private-infrastructure, base_date: 2023-09-30}
      """;

  private FixtureInputs() {}

  public static Map<String, String> pricedUntil(String day) {
    Map<String, String> files = new HashMap<>();
    Stream.of(
            "securities.csv",
            "memberships.csv",
            "events.csv",
            "fx.csv",
            "forwards.csv",
            "withholding.csv")
        .forEach(name -> files.put(name, SAMPLE.text(name)));
    files.put("indexes.yaml", SAMPLE.text("indexes.yaml") + MORE_INDEXES);
    files.put("prices.csv", prices(LocalDate.EPOCH.toString(), day));
    files.put(
        "private_assets.csv",
        table(
            "asset_id,portfolio_id,sector",
            IntStream.range(0, 6)
                .mapToObj(asset -> "A%s,F%s,Airports".formatted(asset, asset % 3))));
    files.put(
        "private_valuations.csv",
        table(
            "asset_id,period_end,equity_value",
            IntStream.range(0, 6).boxed().flatMap(FixtureInputs::valuations)));
    return files;
  }

  static String prices(String after, String until) {
    return table(
        "date,security_id,close,volume",
        SAMPLE.table("prices.csv").stream()
            .filter(
                row ->
                    row.get("date").compareTo(after) > 0 && row.get("date").compareTo(until) <= 0)
            .map(
                row ->
                    String.join(
                        ",",
                        row.get("date"),
                        row.get("security_id"),
                        row.get("close"),
                        "5000000")));
  }

  private static Stream<String> valuations(int asset) {
    return IntStream.range(0, 3)
        .mapToObj(
            quarter ->
                "A%s,%s,%s"
                    .formatted(
                        asset,
                        YearMonth.of(2023, 9).plusMonths(3L * quarter).atEndOfMonth(),
                        100 + (asset + 1) * quarter));
  }

  private static String table(String header, Stream<String> rows) {
    return rows.collect(Collectors.joining("\n", header + "\n", "\n"));
  }
}
