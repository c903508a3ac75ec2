package org.indexops.ops.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.templates.CommitteePack;
import org.indexops.templates.ReconciliationPage;

/**
 * A reconciliation for a terminal: the long tables first, so that the summary and the verdict stay
 * in sight.
 */
final class ReconciliationText {
  private ReconciliationText() {}

  static List<String> lines(ReconciliationPage page) {
    List<CommitteePack.Section> sections = new ArrayList<>(page.sections());
    Collections.reverse(sections);
    List<String> lines = new ArrayList<>();
    for (CommitteePack.Section section : sections) {
      lines.add(section.title());
      section.paragraphs().forEach(paragraph -> lines.add("  " + paragraph));
      if (!section.rows().isEmpty()) {
        lines.addAll(table(section));
      }
      lines.add("");
    }
    lines.add(page.verdict());
    return lines;
  }

  private static List<String> table(CommitteePack.Section section) {
    List<CommitteePack.Column> columns = section.columns();
    List<List<String>> rows = new ArrayList<>(section.rows());
    rows.add(0, columns.stream().map(CommitteePack.Column::heading).toList());
    String format =
        IntStream.range(0, columns.size())
            .mapToObj(
                at ->
                    "  %"
                        + (columns.get(at).kind() == CommitteePack.Column.Kind.NUMBER ? "" : "-")
                        + rows.stream().mapToInt(row -> row.get(at).length()).max().orElseThrow()
                        + "s")
            .collect(Collectors.joining());
    return rows.stream().map(row -> format.formatted(row.toArray()).stripTrailing()).toList();
  }
}
