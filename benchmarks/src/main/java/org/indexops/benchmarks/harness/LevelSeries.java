package org.indexops.benchmarks.harness;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** One index's price levels, to be held against another engine's. */
public record LevelSeries(SortedMap<LocalDate, Double> levels) {
  private static final double TOLERANCE = 1e-9;

  /** From a file with the columns {@code date} and {@code level}. */
  public static LevelSeries read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<String> header = List.of(lines.get(0).split(",", -1));
    SortedMap<LocalDate, Double> levels = new TreeMap<>();
    lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .filter(
            cells ->
                !header.contains("variant") || cells[header.indexOf("variant")].equals("price"))
        .forEach(
            cells ->
                levels.put(
                    LocalDate.parse(cells[header.indexOf("date")]),
                    Double.valueOf(cells[header.indexOf("level")])));
    return new LevelSeries(levels);
  }

  /**
   * Returns the largest relative difference. A time for a different answer means nothing, so that
   * throws.
   */
  public double requireAgreement(Object engine, LevelSeries other) {
    if (levels.isEmpty() || !levels.keySet().equals(other.levels.keySet())) {
      throw new IllegalStateException(engine + " has levels for other days");
    }
    double largest =
        levels.entrySet().stream()
            .mapToDouble(
                own ->
                    Math.abs(requireNonNull(other.levels.get(own.getKey())) / own.getValue() - 1))
            .max()
            .orElseThrow();
    if (Double.isNaN(largest) || largest > TOLERANCE) {
      throw new IllegalStateException("%s differs by %s".formatted(engine, largest));
    }
    return largest;
  }
}
