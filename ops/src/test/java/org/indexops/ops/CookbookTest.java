package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calendars.market.DayCalendar;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the cookbook's own YAML on 60 companies. S01 is worth USD 1,000 billion, S02 half of that,
 * S03 a third, and so on. The even ones are technology. Sn yields n tenths of a percent, and scores
 * n modulo 10. Prices do not move, so weights can be worked out by hand.
 */
class CookbookTest {
  private static final int COMPANIES = 60;
  private static final List<String> ODD_CODES =
      List.of("10102010", "20101010", "30203010", "35101010", "55101010");
  private static final List<String> DAYS = List.of("2018-12-31", "2019-03-15");

  @TempDir static Path inputs;
  @TempDir static Path out;

  @BeforeAll
  static void runThePage() throws IOException {
    String page = Files.readString(Path.of("../docs/cookbook.md"));
    Files.writeString(
        inputs.resolve("indexes.yaml"),
        Pattern.compile("(?s)```yaml\\R(.*?)```")
            .matcher(page)
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining()));
    table(
        "securities",
        "date,security_id,name,country,currency,gics,shares",
        n ->
            "2018-01-02,%s,Company %s,US,USD,%s,%s"
                .formatted(
                    id(n), n, n % 2 == 0 ? "45103010" : ODD_CODES.get(n % 10 / 2), 1e10 / n));
    table(
        "memberships", "index_id,security_id,added", n -> "PARENT,%s,2018-12-31".formatted(id(n)));
    table(
        "events",
        "event_id,security_id,type,date,amount",
        n -> "D%s,%s,dividend,2018-06-01,%s".formatted(n, id(n), n / 10.0));
    table(
        "attributes",
        "date,security_id,esg_score,controversy",
        n -> "2018-12-03,%s,%s,%s".formatted(id(n), n % 10, n == 6 ? "severe" : ""));
    table(
        "prices",
        "date,security_id,close",
        n -> weekdays("2018-01-02", day -> day + "," + id(n) + ",100"));
    Files.writeString(inputs.resolve("withholding.csv"), "country,rate\nUS,30%\n");
    Files.writeString(
        inputs.resolve("fx.csv"),
        "date,currency,per_usd\n"
            + weekdays("2018-12-31", day -> day + ",EUR," + (day.getYear() == 2018 ? 0.9 : 0.81)));
    Files.writeString(
        inputs.resolve("forwards.csv"),
        "date,currency,per_usd\n"
            + weekdays(
                "2018-12-31", day -> day + ",EUR," + (day.getYear() == 2018 ? 0.891 : 0.81)));

    Invocation run = Invocation.of("backtest", inputs, "--until", "2019-03-15", "--out", out);
    assertThat(run.exit()).as(run.err()).isZero();
  }

  /**
   * S03 would have 80% × (1/3) / (H30 − 1.5) = 10.7%, so three are capped and the rest share 70%.
   */
  @Test
  void top30Capped() throws IOException {
    for (String day : DAYS) {
      assertWeights(
          "TOP30",
          day,
          IntStream.rangeClosed(1, 30),
          n -> n <= 3 ? 0.1 : 0.7 / n / harmonic(4, 30));
    }
  }

  @Test
  void equalWeight() throws IOException {
    assertWeights("EQUAL", DAYS.get(1), IntStream.rangeClosed(1, COMPANIES), n -> 1.0 / COMPANIES);
  }

  @Test
  void ucits() throws IOException {
    for (String day : DAYS) {
      Map<String, Double> weights = weights("UCITS", day);
      assertThat(weights).hasSize(30);
      assertThat(weights.get("S02")).isCloseTo(0.09, within(1e-12));
      assertThat(weights.values()).allMatch(weight -> weight <= 0.09 + 1e-12);
      assertThat(
              weights.values().stream()
                  .filter(weight -> weight > 0.045 + 1e-12)
                  .mapToDouble(weight -> weight)
                  .sum())
          .isBetween(0.27, 0.36 + 1e-12);
    }
  }

  /** Scores of 5 to 9 pass, but the fives are tobacco and S06 has a controversy. */
  @Test
  void esgScreened() throws IOException {
    int[] held = IntStream.rangeClosed(1, COMPANIES).filter(n -> n % 10 > 5 && n != 6).toArray();
    double total = IntStream.of(held).mapToDouble(n -> 1.0 / n).sum();
    assertWeights("ESG", DAYS.get(1), IntStream.of(held), n -> 1.0 / n / total);
  }

  /** Technology stops at five, S52 to S60, and the next odd ones run from S59 to S31: 280 + 675. */
  @Test
  void highYield() throws IOException {
    assertWeights(
        "YIELD",
        DAYS.get(0),
        IntStream.rangeClosed(31, COMPANIES).filter(n -> n % 2 == 1 || n >= 52),
        n -> n / 955.0);
  }

  /** The dollar loses 10% in January. Hedged, the index loses only the forward's 1% discount. */
  @Test
  void hedged() throws IOException {
    assertThat(
            rows("levels.csv")
                .filter(row -> row.get(0).equals("2019-01-31") && row.get(1).equals("HEDGED")))
        .singleElement()
        .satisfies(row -> assertThat(Double.parseDouble(row.get(4))).isCloseTo(99, within(1e-9)));
  }

  private static void assertWeights(
      String index, String day, IntStream members, IntToDoubleFunction expected)
      throws IOException {
    Map<String, Double> weights = weights(index, day);
    List<Integer> numbers = members.boxed().toList();
    assertThat(weights).containsOnlyKeys(numbers.stream().map(CookbookTest::id).toList());
    numbers.forEach(
        n ->
            assertThat(weights.get(id(n)))
                .as(id(n))
                .isCloseTo(expected.applyAsDouble(n), within(1e-10)));
  }

  private static Map<String, Double> weights(String index, String day) throws IOException {
    return rows("constituents.csv")
        .filter(row -> row.get(0).equals(day) && row.get(1).equals(index))
        .collect(Collectors.toMap(row -> row.get(2), row -> Double.valueOf(row.get(5))));
  }

  private static Stream<List<String>> rows(String file) throws IOException {
    return Files.readAllLines(out.resolve(file)).stream().map(line -> List.of(line.split(",", -1)));
  }

  private static double harmonic(int from, int to) {
    return IntStream.rangeClosed(from, to).mapToDouble(n -> 1.0 / n).sum();
  }

  private static String id(int number) {
    return (number < 10 ? "S0" : "S") + number;
  }

  private static String weekdays(String from, Function<LocalDate, String> row) {
    return LocalDate.parse(from)
        .datesUntil(LocalDate.of(2019, 3, 16))
        .filter(DayCalendar.BUSINESS_DAYS::isOpen)
        .map(row)
        .collect(Collectors.joining("\n"));
  }

  private static void table(String name, String header, IntFunction<String> row)
      throws IOException {
    Files.writeString(
        inputs.resolve(name + ".csv"),
        IntStream.rangeClosed(1, COMPANIES)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }
}
