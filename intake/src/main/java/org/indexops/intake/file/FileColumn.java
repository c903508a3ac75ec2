package org.indexops.intake.file;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.indexops.calculation.market.AttributeValue;
import org.indexops.intake.cell.CellType;
import org.indexops.intake.cell.Column;
import org.indexops.intake.cell.Line;
import org.indexops.intake.cell.Notation;
import org.jspecify.annotations.Nullable;

/** A column read from a file's cells, or from a constant of its feed. */
final class FileColumn implements Column {
  private static final String JOINER = ":";

  private final int[] positions;
  private final String constant;
  private final Set<String> missing;
  private final Map<String, String> words;
  private final boolean headedPercent;
  private final DateColumn dates;
  private final NumberColumn numbers;
  private final RatioColumn ratios;
  private final CellCache repeats = new CellCache();

  FileColumn(String name, LookAhead file) {
    Feed feed = file.source().feed();
    FileFormat format = feed.format();
    List<Integer> found = file.header().positions().getOrDefault(name, List.of());
    positions = found.stream().mapToInt(position -> position).toArray();
    constant = feed.constantsFor(file.source().name()).getOrDefault(name, "");
    missing = format.missing();
    words = feed.values().getOrDefault(name, Map.of());
    headedPercent =
        found.stream().anyMatch(position -> file.header().line().cell(position).contains("%"));
    dates = new DateColumn(format.dates(), file.in(found, false));
    numbers = new NumberColumn(format.decimal(), file.in(found, false), file::usesPoints);
    ratios =
        new RatioColumn(name, format.percent().contains(name), headedPercent, file.in(found, true));
  }

  @Override
  public String text(Line line) {
    if (positions.length == 0) {
      return constant;
    }
    String text = positions.length == 1 ? cell(line, positions[0]) : joined(line);
    return words.isEmpty() ? text : words.getOrDefault(text, text);
  }

  @Override
  public String clean(Line line, String text, Notation notation, Consumer<String> warning) {
    if (headedPercent && notation != Notation.RATIO && notation != Notation.NUMBER_OR_TEXT) {
      throw new IllegalArgumentException(
          "expected a heading without a percent sign, since this column is not a ratio");
    }
    return switch (notation) {
      case TEXT -> text;
      case DATE -> dates.iso(text, warning);
      case MONTH -> DateColumn.isoMonth(text);
      case NUMBER -> number(line, text);
      case NUMBER_OR_TEXT -> numberOrText(line, text);
      case RATIO -> ratios.plain(text);
    };
  }

  @Override
  public <T> @Nullable T known(String text, CellType<T> type) {
    return repeats.find(text, type);
  }

  @Override
  public <T> void learn(String text, CellType<T> type, T value) {
    repeats.keep(text, type, value);
  }

  private String number(Line line, String text) {
    return positions.length == 0 || line.numeric().get(positions[0]) ? text : numbers.plain(text);
  }

  /** A text that is no number stays as it is. Scores are often negative, and often typeset. */
  private String numberOrText(Line line, String text) {
    String number = number(line, text.replace('\u2212', '-'));
    return AttributeValue.isNumber(number) ? ratios.withSignIfMeant(number) : text;
  }

  private String cell(Line line, int position) {
    String text = line.cell(position);
    return !missing.isEmpty() && missing.contains(text) ? "" : text;
  }

  /** Half an id is no id. */
  private String joined(Line line) {
    List<String> parts =
        Arrays.stream(positions).mapToObj(position -> cell(line, position)).toList();
    return parts.contains("") ? "" : String.join(JOINER, parts);
  }
}
