package org.indexops.intake.file;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.intake.cell.Line;

/**
 * The headings that one file should have.
 *
 * @param wanted for each column that is read from cells, its headings
 * @param required the headings without which the file cannot be read
 */
record Headings(Map<String, List<String>> wanted, List<String> required, Set<String> keys) {
  private static final Pattern IGNORED = Pattern.compile("[\\h\\v_\\-.()\\[\\]\"\uFEFF\u200B]+");

  static Headings of(Feed feed, String file) {
    Map<String, List<String>> wanted = new LinkedHashMap<>();
    Set<String> required = new LinkedHashSet<>();
    CurrencyCode base = feed.ratesPer();
    Set<String> constants = feed.constantsFor(file).keySet();
    Set<String> columns =
        new LinkedHashSet<>(base == null ? feed.table().columns() : WideRates.columns(base));
    if (feed.table().takesAnyColumn()) {
      columns.addAll(feed.columns().keySet());
    }
    for (String column : columns) {
      if (!constants.contains(column)) {
        List<String> headings = feed.columns().getOrDefault(column, List.of(column));
        wanted.put(column, headings);
        if (feed.columns().containsKey(column)
            || (base == null ? feed.table().requiredColumns() : WideRates.required(base))
                .contains(column)) {
          required.addAll(headings);
        }
      }
    }
    feed.filters().forEach(filter -> required.add(filter.heading()));
    return new Headings(
        wanted,
        List.copyOf(required),
        Stream.concat(wanted.values().stream().flatMap(List::stream), required.stream())
            .map(Headings::key)
            .collect(Collectors.toSet()));
  }

  /** What is left of a heading without its letter case, spacing and punctuation. */
  static String key(String heading) {
    return IGNORED
        .matcher(Normalizer.normalize(heading, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  /** Where a heading is among a row's keys. Failing that, where it is with a percent sign. */
  static List<Integer> find(String heading, List<String> keys) {
    String key = key(heading);
    String sought = keys.contains(key) ? key : key + "%";
    return IntStream.range(0, keys.size()).filter(i -> keys.get(i).equals(sought)).boxed().toList();
  }

  long known(List<String> cells) {
    return cells.stream()
        .map(Headings::key)
        .map(key -> keys.contains(key) ? key : key.replace("%", ""))
        .filter(keys::contains)
        .distinct()
        .count();
  }

  boolean areAllIn(Line line) {
    return known(line.cells()) > 0 && missingFrom(line).isEmpty();
  }

  List<String> missingFrom(Line line) {
    List<String> present = line.cells().stream().map(Headings::key).toList();
    return required.stream().filter(heading -> find(heading, present).isEmpty()).toList();
  }
}
