package org.indexops.intake.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.rulebook.Field;
import org.indexops.intake.cell.Line;
import org.jspecify.annotations.Nullable;

/**
 * A file's row of headings, and where each known column is in it.
 *
 * @param titles the rows above it
 * @param named how many cells it has, up to the last that is not empty
 * @param endsRequired whether that last one is a column that no row may leave empty
 */
record Header(
    Line line,
    List<Line> titles,
    Lines.@Nullable Separator separator,
    Map<String, List<Integer>> positions,
    Map<Feed.Filter, Integer> filters,
    int named,
    boolean endsRequired) {

  /** Reads up to the first row that has every required heading. */
  static Header find(Lines lines, TableSource source) throws IOException {
    Headings headings = source.headings();
    List<Line> above = new ArrayList<>();
    for (Line line = lines.next();
        line != null && above.size() <= Limits.TITLE_ROWS;
        line = lines.next()) {
      if (!line.isBlank()) {
        if (headings.areAllIn(line)) {
          return at(line, above, lines, source);
        }
        above.add(line);
      }
    }
    throw notFound(above, headings);
  }

  /**
   * Whether a row has a value for each heading. It must be exact even if the missing cells are
   * optional, or 1,200.50 could become a close and a volume.
   */
  boolean fits(Line row) {
    int width = row.cells().size();
    return separator == null
        || (width >= named
            && (width <= line.cells().size() || endsRequired)
            && row.isBlankFrom(named));
  }

  boolean selects(Line row) {
    return filters.isEmpty()
        || filters.entrySet().stream()
            .allMatch(filter -> filter.getKey().passes(row.cell(filter.getValue())));
  }

  private static Header at(Line line, List<Line> titles, Lines lines, TableSource source) {
    List<String> keys = line.cells().stream().map(Headings::key).toList();
    Function<String, Stream<Integer>> position =
        heading -> {
          List<Integer> found = Headings.find(heading, keys);
          if (found.size() > 1) {
            throw new UnreadableException(
                line.number(), "expected only one column named " + heading);
          }
          return found.stream();
        };
    Map<String, List<Integer>> positions = new LinkedHashMap<>();
    source
        .headings()
        .wanted()
        .forEach(
            (column, headings) ->
                positions.put(column, headings.stream().flatMap(position).toList()));
    positions.values().removeIf(List::isEmpty);
    if (source.feed().table().takesAnyColumn()) {
      addOtherColumns(line, source, positions);
    }
    if (source.feed().ratesPer() != null) {
      positions.forEach((currency, at) -> WideRates.requireMajor(currency, line, at.get(0)));
    }
    Map<Feed.Filter, Integer> filters = new HashMap<>();
    source
        .feed()
        .filters()
        .forEach(filter -> filters.put(filter, position.apply(filter.heading()).toList().get(0)));
    int named = keys.size();
    while (line.cell(named - 1).isEmpty()) {
      named--;
    }
    List<Integer> last = List.of(named - 1);
    boolean endsRequired =
        source.feed().table().requiredColumns().stream()
            .anyMatch(column -> last.equals(positions.get(column)));
    return new Header(line, titles, lines.separator(), positions, filters, named, endsRequired);
  }

  /** Each heading that is neither read already nor dismissed, under its name as a field. */
  private static void addOtherColumns(
      Line line, TableSource source, Map<String, List<Integer>> positions) {
    Set<Integer> read =
        positions.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    List<String> dismissed = source.feed().format().ignore().stream().map(Headings::key).toList();
    for (int at = 0; at < line.cells().size(); at++) {
      String name = Field.spelling(line.cell(at));
      if (!read.contains(at)
          && !name.isEmpty()
          && !dismissed.contains(Headings.key(line.cell(at)))
          && (positions.put(name, List.of(at)) != null
              || source.feed().constantsFor(source.name()).containsKey(name))) {
        throw new UnreadableException(line.number(), "expected only one column named " + name);
      }
    }
  }

  private static UnreadableException notFound(List<Line> rows, Headings headings) {
    String all = String.join(", ", headings.required());
    Line best =
        rows.stream()
            .max(Comparator.comparingLong(row -> headings.known(row.cells())))
            .orElse(null);
    if (best == null) {
      return new UnreadableException(0, "is empty; expected at least the column names " + all);
    }
    List<String> missing = headings.missingFrom(best);
    String expected =
        headings.known(best.cells()) == 0
            ? "expected a row of column names within the first %s rows: %s"
                .formatted(Limits.TITLE_ROWS, all)
            : (missing.size() == 1 ? "expected a column named " : "expected columns named ")
                + String.join(", ", missing);
    return new UnreadableException(
        best.number(),
        expected
            + (missing.contains("per_usd")
                ? "; for a column per currency, set \"rates_per\" in feeds.yaml"
                : "; \"columns\" in feeds.yaml maps other headings"));
  }
}
