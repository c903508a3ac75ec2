package org.indexops.intake.file;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.InputRow;
import org.indexops.intake.cell.Line;

/** A row with a column for each currency, quoted against one base, as rows of {@code fx}. */
final class WideRates {
  private static final String DATE = "date";
  private static final String USD = CurrencyCode.USD.code();
  private static final Set<String> NO_RATE = Set.of("", "N/A");

  private static final Pattern MINOR_SPELLING = Pattern.compile("[A-Z]{2}[a-z]");

  private WideRates() {}

  static List<String> columns(CurrencyCode base) {
    return Stream.concat(
            Stream.of(DATE),
            CurrencyCode.majors().stream()
                .filter(currency -> !currency.equals(base))
                .map(CurrencyCode::code))
        .toList();
  }

  static List<String> required(CurrencyCode base) {
    return base.equals(CurrencyCode.USD) ? List.of(DATE) : List.of(DATE, USD);
  }

  /** Headings ignore letter case, so one in pence would pass for pounds. */
  static void requireMajor(String column, Line header, int position) {
    String heading = header.cell(position);
    if (heading.equalsIgnoreCase(column) && MINOR_SPELLING.matcher(heading).matches()) {
      throw new UnreadableException(
          header.number(),
          "expected the heading %s, and rates in whole %s: %s marks a minor unit"
              .formatted(column, column, heading));
    }
  }

  /** None if the row has a fault. */
  static List<InputRow> expand(InputRow wide, CurrencyCode base) {
    LocalDate day = wide.get(DATE, Cells.DATE);
    Map<String, Double> perBase = new LinkedHashMap<>();
    for (String column : wide.columns()) {
      if (!column.equals(DATE) && !NO_RATE.contains(wide.text(column))) {
        perBase.put(column, wide.get(column, Cells.POSITIVE));
      }
    }
    if (perBase.isEmpty() || !wide.isSound()) {
      return List.of();
    }
    perBase.put(base.code(), 1.0);
    Double dollars = perBase.remove(USD);
    if (dollars == null) {
      wide.fault(USD, "expected a rate, since the day's others are converted through it");
      return List.of();
    }
    return perBase.entrySet().stream()
        .map(
            rate ->
                wide.replacedBy(
                    Map.of(
                        DATE,
                        day.toString(),
                        "currency",
                        rate.getKey(),
                        "per_usd",
                        Double.toString(rate.getValue() / dollars))))
        .toList();
  }
}
