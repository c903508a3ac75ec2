package org.indexops.intake.file;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.indexops.intake.yaml.IndexesFile;

/**
 * The name that an unknown file was probably meant to have, by its headings or else its own name.
 */
final class FileNameAdvice {
  private static final Pattern PARTS =
      Pattern.compile("(\\D*?)[-_. ]*(\\d.*?)??((?:\\.[a-z]\\w*)*)");
  private static final Set<String> READABLE = Set.of(".csv", ".tsv", ".csv.gz", ".tsv.gz", ".xlsx");

  /** The first that fits is taken, since "tax rates" are not exchange rates. */
  private static final List<OtherWords> OTHER_WORDS =
      List.of(
          new OtherWords(InputTables.PRIVATE_VALUATIONS, "valuations?"),
          new OtherWords(InputTables.PRIVATE_ASSETS, "assets?"),
          new OtherWords(InputTables.WITHHOLDING, "tax(es)?|wht"),
          new OtherWords(InputTables.MEMBERSHIPS, "members?|constituents?|holdings?"),
          new OtherWords(InputTables.ATTRIBUTES, "esg|scores?|ratings?|fundamentals"),
          new OtherWords(InputTables.EVENTS, "actions?|dividends?|divs|splits?"),
          new OtherWords(InputTables.FORWARDS, "fwds?|outrights?"),
          new OtherWords(InputTables.FX, "fx|rates?|forex|currenc(y|ies)|eurofxref"),
          new OtherWords(InputTables.PRICES, "px|closes?|closing|quotes?|eod|pricing"),
          new OtherWords(
              InputTables.SECURITIES, "security|stocks?|instruments?|universe|master|equities"));

  private record OtherWords(InputTable<?> table, String pattern) {}

  private FileNameAdvice() {}

  /** {@code start} is how the file begins. */
  static String advice(String name, String start) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String yaml : List.of(IndexesFile.NAME, FeedsFile.NAME)) {
      if (Typos.nearly(lower, yaml)) {
        return "if it defines %s, name it %s".formatted(yaml.replace(".yaml", ""), yaml);
      }
    }
    if (lower.equals("settings.yaml")) {
      return "it belongs in the home folder";
    }
    if (lower.matches(".*\\.ya?ml")) {
      return "the only YAML files of an input folder are indexes.yaml and feeds.yaml";
    }
    return byHeadings(start, byName(name))
        .or(() -> byName(name))
        .map(
            table ->
                "if it holds %s, %s, or list it in feeds.yaml"
                    .formatted(table.code(), renaming(lower, table)))
        .orElse(
            "no table has this name. If it holds data, name it after its table, such as prices_anything.csv, or list it in feeds.yaml");
  }

  static Optional<InputTable<?>> byName(String name) {
    String stem = name.toLowerCase(Locale.ROOT).replaceFirst("\\..*", "");
    List<String> words = List.of(stem.split("\\P{L}+", -1));
    return InputTables.all().stream()
        .filter(
            table ->
                words.contains(table.code()) || words.contains(table.code().replaceFirst("s$", "")))
        .findFirst()
        .or(
            () ->
                OTHER_WORDS.stream()
                    .filter(other -> words.stream().anyMatch(word -> word.matches(other.pattern())))
                    .findFirst()
                    .map(OtherWords::table))
        .or(
            () ->
                InputTables.all().stream()
                    .filter(
                        table ->
                            Typos.nearly(stem, table.code())
                                || Typos.nearly(words.get(0), table.code()))
                    .findFirst());
  }

  private static Optional<InputTable<?>> byHeadings(String start, Optional<InputTable<?>> named) {
    Set<String> keys =
        Stream.of(start.lines().findFirst().orElse("").split("[,;|\t]", -1))
            .map(Headings::key)
            .collect(Collectors.toSet());
    return InputTables.all().stream()
        .filter(
            table -> table.requiredColumns().stream().map(Headings::key).allMatch(keys::contains))
        // A date and an id are in most files, so they are no sign of attributes or constituents.
        .filter(table -> !table.takesAnyColumn() && table != InputTables.PARALLEL_CONSTITUENTS)
        .max(
            Comparator.<InputTable<?>>comparingInt(table -> table.requiredColumns().size())
                // Spot and forward rates have the same columns.
                .thenComparing(table -> named.equals(Optional.of(table))));
  }

  /** Keeps the part of the name, such as a date, that tells one file from the next. */
  private static String renaming(String name, InputTable<?> table) {
    Matcher parts = PARTS.matcher(name);
    boolean plain = parts.matches();
    String suffix = plain && parts.group(2) != null ? "_" + parts.group(2) : "";
    boolean readable = plain && READABLE.contains(parts.group(3));
    return (readable ? "name it " : "save it as ")
        + table.code()
        + suffix
        + (readable ? parts.group(3) : ".csv");
  }
}
