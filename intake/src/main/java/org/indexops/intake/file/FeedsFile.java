package org.indexops.intake.file;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.cycle.Coded;
import org.indexops.intake.Faults;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.indexops.intake.yaml.Scalars;
import org.indexops.intake.yaml.YamlFile;
import org.indexops.intake.yaml.YamlMapping;
import org.yaml.snakeyaml.nodes.Node;

/** An input folder's {@code feeds.yaml}. */
public final class FeedsFile {
  public static final String NAME = "feeds.yaml";

  private static final List<String> KEYS =
      List.of(
          "table",
          "files",
          "columns",
          "constants",
          "values",
          "only",
          "except",
          "rates_per",
          "encoding",
          "sheet",
          "dates",
          "decimal",
          "percent",
          "missing",
          "ignore");

  private final YamlMapping keys;
  private final InputTable<?> table;

  private FeedsFile(YamlMapping keys, InputTable<?> table) {
    this.keys = keys;
    this.table = table;
  }

  public static List<Feed> read(Path file, Faults faults) {
    YamlFile yaml = new YamlFile(file, faults);
    List<Node> entries =
        yaml.root()
            .flatMap(root -> YamlMapping.of(yaml, root, List.of("feeds")))
            .map(
                root ->
                    root.items(
                        "feeds", "expected a list of feeds, each starting with \"- table:\""))
            .orElse(List.of());
    List<Feed> feeds = new ArrayList<>();
    for (Node entry : entries) {
      YamlMapping.of(yaml, entry, KEYS)
          .flatMap(
              keys ->
                  keys.required("table", InputTables::parse)
                      .map(table -> new FeedsFile(keys, table)))
          .ifPresent(parsed -> parsed.addTo(feeds));
    }
    return feeds;
  }

  private void addTo(List<Feed> feeds) {
    Feed feed = feed();
    if (feeds.stream()
        .anyMatch(
            earlier ->
                earlier.table() == table
                    && String.valueOf(earlier.files()).equals(String.valueOf(feed.files())))) {
      keys.fault("table", "expected one feed for this table and these files");
    }
    if (feed.ratesPer() != null && table != InputTables.FX && table != InputTables.FORWARDS) {
      keys.fault("rates_per", "expected this key only for the table fx or forwards");
    }
    FilePattern files = feed.files();
    Set<String> given = new HashSet<>();
    Stream.of(
            feed.columns().keySet(),
            feed.constants().keySet(),
            files == null ? List.<String>of() : files.columns())
        .flatMap(Collection::stream)
        .filter(column -> !given.add(column))
        .forEach(
            column ->
                keys.fault(
                    "table",
                    "expected %s in only one of files, columns and constants".formatted(column)));
    feeds.add(feed);
  }

  private Feed feed() {
    return new Feed(
        table,
        keys.optional("files", this::pattern).orElse(null),
        each(byColumn("columns"), (block, column) -> block.list(column, Scalars::line)),
        each(
            byColumn("constants"),
            (block, column) -> block.optional(column, Scalars::line).orElse("")),
        each(
            byColumn("values"),
            (block, column) ->
                each(
                    block.freeMapping(column),
                    (words, word) -> words.optional(word, Scalars::line).orElse(""))),
        Stream.concat(filters("only", true), filters("except", false)).toList(),
        keys.optional("rates_per", CurrencyCode::parse).orElse(null),
        new FileFormat(
            keys.optional("encoding", FeedsFile::charset).orElse(null),
            keys.optional("sheet", Scalars::line).orElse(null),
            keys.optional("dates", text -> Coded.parse(DateOrder.class, text)).orElse(null),
            keys.optional("decimal", text -> Coded.parse(DecimalMark.class, text)).orElse(null),
            Set.copyOf(keys.list("percent", this::column)),
            Set.copyOf(keys.list("missing", Scalars::line)),
            Set.copyOf(keys.list("ignore", Scalars::line))));
  }

  private Stream<Feed.Filter> filters(String key, boolean keep) {
    return each(
        keys.freeMapping(key),
        (block, heading) ->
            new Feed.Filter(heading, Set.copyOf(block.list(heading, Scalars::line)), keep))
        .values()
        .stream();
  }

  private static <T> Map<String, T> each(
      Optional<YamlMapping> block, BiFunction<YamlMapping, String, T> value) {
    Map<String, T> values = new TreeMap<>();
    block.ifPresent(found -> found.keys().forEach(key -> values.put(key, value.apply(found, key))));
    return values;
  }

  private FilePattern pattern(String text) {
    FilePattern pattern = new FilePattern(text);
    pattern.columns().forEach(this::column);
    return pattern;
  }

  private Optional<YamlMapping> byColumn(String key) {
    if (!table.takesAnyColumn()) {
      return keys.mapping(key, table.columns());
    }
    Optional<YamlMapping> block = keys.freeMapping(key);
    block.ifPresent(
        found ->
            found.keys().stream()
                .filter(name -> !isFieldName(name))
                .forEach(name -> found.fault(name, expectedFieldName(name))));
    return block;
  }

  private static boolean isFieldName(String name) {
    return !name.isEmpty() && name.equals(Field.spelling(name));
  }

  private static String expectedFieldName(String name) {
    return "expected a column's name in lower case, with underscores between its words; did you mean %s?"
        .formatted(Field.spelling(name));
  }

  private String column(String name) {
    if (table.takesAnyColumn() && !isFieldName(name)) {
      throw new IllegalArgumentException(expectedFieldName(name));
    }
    if (!table.takesAnyColumn() && !table.columns().contains(name)) {
      throw new IllegalArgumentException(
          "expected a column of %s; did you mean %s?"
              .formatted(table.code(), YamlMapping.nearest(name, table.columns())));
    }
    return name;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "expected an encoding such as windows-1250, GBK or Shift_JIS", e);
    }
  }
}
