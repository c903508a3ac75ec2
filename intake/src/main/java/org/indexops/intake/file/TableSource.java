package org.indexops.intake.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.intake.Faults;
import org.indexops.intake.cell.Column;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;

/** One file and the feed that says how to read it. It can be read any number of times. */
record TableSource(Path path, String name, Feed feed, Headings headings, FileText text) {
  static TableSource of(Path path, InputTable<?> table) {
    String name = String.valueOf(path.getFileName());

    Feed feed = feedsBeside(path).of(name, table);
    return new TableSource(
        path, name, feed, Headings.of(feed, name), new FileText(path, feed.format().encoding()));
  }

  /** Those by which the same file feeds other tables. */
  List<Feed> otherFeeds() {
    Feeds feeds = feedsBeside(path);
    return InputTables.all().stream()
        .filter(table -> table != feed.table())
        .flatMap(table -> feeds.claiming(name, table).stream())
        .toList();
  }

  private static Feeds feedsBeside(Path path) {
    // InputFolder reports the faults of feeds.yaml, once.
    return Feeds.in(path.toAbsolutePath().resolveSibling(""), new Faults());
  }

  Lines open() throws IOException {
    return name.toLowerCase(Locale.ROOT).endsWith(".xlsx")
        ? XlsxLines.open(path, feed, headings)
        : CsvLines.open(text, headings);
  }

  /** Each call starts with nothing decided about any column. */
  Map<String, Column> columns(Header header) {
    LookAhead ahead = new LookAhead(this, header);
    Map<String, Column> columns = new LinkedHashMap<>();
    Stream.concat(header.positions().keySet().stream(), feed.constantsFor(name).keySet().stream())
        .forEach(column -> columns.put(column, new FileColumn(column, ahead)));
    return columns;
  }
}
