package org.indexops.intake.file;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.intake.yaml.FeedsFile;
import org.indexops.intake.yaml.IndexesFile;

/**
 * The name that an unknown file was probably meant to have, by its headings or else its own name.
 */
final class LikelyName {
  private static final Pattern PARTS =
      Pattern.compile("(\\D*?)[-_. ]*(\\d.*?)??((?:\\.[a-z]\\w*)*)");
  private static final Set<String> READABLE = Set.of(".csv", ".tsv", ".csv.gz", ".tsv.gz", ".xlsx");
  private static final Map<TableName, Pattern> OTHER_WORDS =
      Map.of(
          TableName.FX, Pattern.compile("fx|rates?|forex|currenc(y|ies)|eurofxref"),
          TableName.PRICES, Pattern.compile("px|closes?|closing|quotes?|eod|pricing"),
          TableName.EVENTS, Pattern.compile("actions?|dividends?|divs|splits?"),
          TableName.SECURITIES,
              Pattern.compile("security|stocks?|instruments?|universe|master|equities"),
          TableName.MEMBERSHIPS, Pattern.compile("members?|constituents?|holdings?"),
          TableName.WITHHOLDING, Pattern.compile("tax(es)?|wht"),
          TableName.PRIVATE_ASSETS, Pattern.compile("assets?"),
          TableName.PRIVATE_VALUATIONS, Pattern.compile("valuations?"));

  private LikelyName() {}

  /** {@code start} is how the file begins. */
  static String advice(String name, String start) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String yaml : List.of(IndexesFile.NAME, FeedsFile.NAME)) {
      if (Spelling.nearly(lower, yaml)) {
        return "if it defines %s, name it %s".formatted(yaml.replace(".yaml", ""), yaml);
      }
    }
    if (lower.equals("settings.yaml")) {
      return "it belongs in the home folder";
    }
    if (lower.matches(".*\\.ya?ml")) {
      return "the only YAML files of an input folder are indexes.yaml and feeds.yaml";
    }
    return byHeadings(start)
        .or(() -> byName(name))
        .map(
            table ->
                "if it holds %s, %s, or list it in feeds.yaml"
                    .formatted(table.code(), renaming(lower, table)))
        .orElse(
            "no table has this name. If it holds data, name it after its table, such as prices_anything.csv, or list it in feeds.yaml");
  }

  static Optional<TableName> byName(String name) {
    String stem = name.toLowerCase(Locale.ROOT).replaceFirst("\\..*", "");
    List<String> words = List.of(stem.split("\\P{L}+", -1));
    return Stream.of(TableName.values())
        .filter(
            table ->
                words.contains(table.code()) || words.contains(table.code().replaceFirst("s$", "")))
        .findFirst()
        .or(
            () ->
                OTHER_WORDS.entrySet().stream()
                    .filter(other -> words.stream().anyMatch(other.getValue().asMatchPredicate()))
                    .map(Map.Entry::getKey)
                    // The later table, since "tax rates" are not exchange rates.
                    .max(Comparator.naturalOrder()))
        .or(
            () ->
                Stream.of(TableName.values())
                    .filter(
                        table ->
                            Spelling.nearly(stem, table.code())
                                || Spelling.nearly(words.get(0), table.code()))
                    .findFirst());
  }

  private static Optional<TableName> byHeadings(String start) {
    Set<String> keys =
        Stream.of(start.lines().findFirst().orElse("").split("[,;|\t]", -1))
            .map(Headings::key)
            .collect(Collectors.toSet());
    return Stream.of(TableName.values())
        .filter(table -> table.required().stream().map(Headings::key).allMatch(keys::contains))
        .max(Comparator.comparingInt(table -> table.required().size()));
  }

  /** Keeps the part of the name, such as a date, that tells one file from the next. */
  private static String renaming(String name, TableName table) {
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
