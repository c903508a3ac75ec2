package org.indexops.reports.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.activities.backtest.SimulatedFamily;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;

/**
 * One set of definitions, back-tested.
 *
 * @param label a word for the report's columns
 * @param origin where the definitions and the data came from
 */
public record Simulation(String label, String origin, List<SimulatedFamily> families) {
  /** Parents first. */
  List<SimulatedIndex> indexes() {
    List<SimulatedIndex> indexes = new ArrayList<>();
    for (SimulatedFamily family : families) {
      Map<IndexId, List<Level>> levels =
          family.results().levels().all().collect(Collectors.groupingBy(Level::index));
      family
          .view()
          .facts()
          .family()
          .indexes()
          .forEach(index -> indexes.add(new SimulatedIndex(label, index, family, levels)));
    }
    return indexes;
  }
}
