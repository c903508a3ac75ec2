package org.indexops.intake.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.jspecify.annotations.Nullable;

/**
 * How some files become rows of one table: an entry of {@code feeds.yaml}.
 *
 * @param files null for the files named after the table
 * @param columns for a column of ours, the headings whose cells are joined to make it
 * @param values for a column of ours, the vendor's words and ours
 * @param ratesPer set if the file has a column for each currency, in units per this one
 */
public record Feed(
    InputTable<?> table,
    @Nullable FilePattern files,
    Map<String, List<String>> columns,
    Map<String, String> constants,
    Map<String, Map<String, String>> values,
    List<Filter> filters,
    @Nullable CurrencyCode ratesPer,
    FileFormat format) {

  /** Keeps only, or else drops, the rows with one of some values under a heading. */
  public record Filter(String heading, Set<String> values, boolean keep) {
    boolean passes(String cell) {
      return values.stream().anyMatch(cell::equalsIgnoreCase) == keep;
    }
  }

  /** The European Central Bank's reference rates, under the name with which they are published. */
  static final Feed ECB =
      new Feed(
          InputTables.FX,
          new FilePattern("eurofxref*.csv"),
          Map.of(),
          Map.of(),
          Map.of(),
          List.of(),
          new CurrencyCode("EUR"),
          FileFormat.DETECTED);

  static Feed plain(InputTable<?> table) {
    return new Feed(
        table, null, Map.of(), Map.of(), Map.of(), List.of(), null, FileFormat.DETECTED);
  }

  boolean claims(String file) {
    return files != null && files.matches(file);
  }

  /** The stated constants, and those in the file's name. */
  Map<String, String> constantsFor(String file) {
    Map<String, String> all = new HashMap<>(constants);
    if (files != null) {
      all.putAll(files.captured(file));
    }
    return all;
  }
}
