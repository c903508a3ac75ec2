package org.indexops.activities.intake.file;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.indexops.activities.intake.Fault;
import org.indexops.activities.intake.Faults;

/** Where each known column is in one file. */
record Header(String file, List<String> names, Map<String, Integer> positions) {
  private static final Pattern GAPS = Pattern.compile("[\\h\\v_-]+");

  static Header read(String file, TableName table, Line line, Faults faults) {
    List<String> names =
        line.cells().stream()
            .map(cell -> GAPS.matcher(Cells.trim(cell).toLowerCase(Locale.ROOT)).replaceAll("_"))
            .toList();
    if (names.stream().noneMatch(table.columns()::contains)) {
      throw new UnreadableException(
          line.number(),
          "expected a first row of column names, separated by commas: "
              + String.join(", ", table.required()));
    }
    Map<String, Integer> positions = new HashMap<>();
    for (String column : table.columns()) {
      if (names.indexOf(column) != names.lastIndexOf(column)) {
        throw new UnreadableException(line.number(), "expected only one column named " + column);
      } else if (names.contains(column)) {
        positions.put(column, names.indexOf(column));
      } else {
        names.stream()
            .filter(name -> !table.columns().contains(name) && Spelling.nearly(name, column))
            .forEach(
                name ->
                    faults.warn(
                        new Fault(
                            file,
                            line.number(),
                            name,
                            null,
                            "ignored; did you mean " + column + "?")));
      }
    }
    List<String> missing =
        table.required().stream().filter(column -> !positions.containsKey(column)).toList();
    if (!missing.isEmpty()) {
      throw new UnreadableException(
          line.number(),
          (missing.size() == 1 ? "expected a column named " : "expected columns named ")
              + String.join(", ", missing));
    }
    return new Header(file, names, positions);
  }
}
