package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.ops.live.Market;
import org.indexops.ops.upgrade.FixtureInputs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class OverlayParentsTest {

  private static final List<String> PARENTS =
      List.of("WORLD", "WORLD-INFRA-CAPPED", "TOP10", "BY", "CLASSIC", "GIMI-SMALL", "LISTED");
  private static final String OVERLAY =
      "  - {id: %s, methodology: overlay, parent: %s, base_date: 2024-04-30, currency: USD, variant: gross, %s}\n";

  @TempDir Path scratch;

  /** Through May's reviews, dividends and a month's end. */
  @Test
  void overlaysFollowAParentOfEveryMethodology() {
    Map<String, String> files = FixtureInputs.pricedUntil("2024-06-07");
    for (String parent : PARENTS) {
      files.merge(
          "indexes.yaml",
          OVERLAY.formatted("D-" + parent, parent, "decrement: 3.65%")
              + OVERLAY.formatted("H-" + parent, parent, "hedged: 100%"),
          String::concat);
    }
    // At rates that never move, forwards at a 1% discount earn 1% of what is sold each month.
    files.put("fx.csv", rates(1));
    files.put("forwards.csv", rates(1 / 1.01));
    Path out = scratch.resolve("out");

    Invocation run =
        Invocation.of(
            "backtest", Market.write(scratch, files), "--until", "2024-06-07", "--out", out);

    assertThat(run.exit()).as(run.err()).isZero();
    Map<String, NavigableMap<LocalDate, Double>> levels = levels(new Output(out));
    for (String parent : PARENTS) {
      NavigableMap<LocalDate, Double> own = levels.get(parent);
      LocalDate base = LocalDate.parse("2024-04-30");
      double expected = 100;
      for (LocalDate day : own.tailMap(base, false).keySet()) {
        LocalDate eve = own.lowerKey(day);
        expected *= own.get(day) / own.get(eve) - 0.0001 * ChronoUnit.DAYS.between(eve, day);
      }
      assertThat(levels.get("D-" + parent).lastEntry().getValue())
          .as(parent)
          .isCloseTo(expected, within(1e-9));
      LocalDate roll = LocalDate.parse("2024-05-31");
      assertThat(levels.get("H-" + parent).get(roll) - 100 * own.get(roll) / own.get(base))
          .as(parent)
          .isBetween(0.01, 1 + 1e-9);
    }
  }

  private static String rates(double factor) {
    return Map.of("GBP", 0.79, "JPY", 141.0, "EUR", 0.91, "AUD", 1.47).entrySet().stream()
        .map(rate -> "2023-12-29,%s,%s\n".formatted(rate.getKey(), rate.getValue() * factor))
        .collect(Collectors.joining("", "date,currency,per_usd\n", ""));
  }

  /** Gross, in dollars. */
  private static Map<String, NavigableMap<LocalDate, Double>> levels(Output out) {
    Map<String, NavigableMap<LocalDate, Double>> levels = new HashMap<>();
    out.table("levels.csv").stream()
        .filter(row -> "USD".equals(row.get("currency")) && "gross".equals(row.get("variant")))
        .forEach(
            row ->
                levels
                    .computeIfAbsent(row.get("index_id"), id -> new TreeMap<>())
                    .put(LocalDate.parse(row.get("date")), Double.parseDouble(row.get("level"))));
    return levels;
  }
}
