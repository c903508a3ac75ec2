package org.indexops.db.inmemory;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.NoDatabase;
import org.indexops.db.holding.WarningStore;

/** Warnings. Repeats are left out when they are read. */
public final class InMemoryWarnings extends WarningStore {
  private final List<Warning> warnings;

  public InMemoryWarnings(InMemoryTables tables) {
    super(NoDatabase.SQL);
    warnings = tables.create();
  }

  @Override
  public void add(IndexId family, List<Warning> more) {
    warnings.addAll(more);
  }

  @Override
  public List<Warning> of(IndexId family) {
    Map<List<Object>, Warning> first = new HashMap<>();
    for (Warning warning : warnings) {
      first.putIfAbsent(
          List.of(
              warning.kind(),
              warning.subject(),
              warning.kind().standing() ? LocalDate.MIN : warning.date()),
          warning);
    }
    return first.values().stream()
        .sorted(
            Comparator.comparing(Warning::date)
                .thenComparing(warning -> warning.kind().code())
                .thenComparing(Warning::subject))
        .toList();
  }
}
