package org.indexops.calculation.index;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of {@code indexes.yaml}. */
public record IndexDefinition(
    IndexId id,
    String name,
    MethodologyId methodology,
    @Nullable IndexId parent,
    @Nullable Segment segment,
    boolean sectorCapped,
    LocalDate baseDate,
    double baseValue,
    List<SeriesCurrency> currencies,
    Thresholds thresholds,
    IndexOptions options) {
  /** An index with no options. */
  public IndexDefinition(
      IndexId id,
      String name,
      MethodologyId methodology,
      @Nullable IndexId parent,
      @Nullable Segment segment,
      boolean sectorCapped,
      LocalDate baseDate,
      double baseValue,
      List<SeriesCurrency> currencies,
      Thresholds thresholds) {
    this(
        id,
        name,
        methodology,
        parent,
        segment,
        sectorCapped,
        baseDate,
        baseValue,
        currencies,
        thresholds,
        IndexOptions.NONE);
  }

  public IndexDefinition {
    currencies = List.copyOf(currencies);
  }
}
