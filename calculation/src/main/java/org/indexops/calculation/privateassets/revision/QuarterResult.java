package org.indexops.calculation.privateassets.revision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.publication.DataVintage;
import org.indexops.calculation.privateassets.publication.PrivateIndex;
import org.indexops.calculation.privateassets.publication.Publication;
import org.jspecify.annotations.Nullable;

/** All that a quarter's calculation puts before the approver. */
public record QuarterResult(
    Publication publication,
    RestatementReport restatements,
    List<SeriesChange> changes,
    Participation participation) {

  public QuarterResult {
    changes =
        changes.stream()
            .sorted(
                Comparator.comparing(SeriesChange::segment)
                    .thenComparing(SeriesChange::month)
                    .thenComparing(SeriesChange::kind))
            .toList();
  }

  /**
   * Calculates a quarter from the publication before it alone. If that one was frozen too, spans
   * that reach back beyond its quarter have no percentiles.
   */
  public static QuarterResult calculate(
      IndexDefinition definition, Dataset data, @Nullable Edition previous, boolean frozen) {
    return calculate(
        definition,
        data,
        previous,
        frozen,
        previous == null
            ? List.of()
            : List.of(new DataVintage(previous.data(), previous.publication().frozen())));
  }

  /**
   * Calculates a quarter.
   *
   * @param previous null for the first publication
   * @param frozen whether a freeze has taken effect
   * @param vintages of the last unfrozen publication and each one since; read only if frozen
   */
  public static QuarterResult calculate(
      IndexDefinition definition,
      Dataset data,
      @Nullable Edition previous,
      boolean frozen,
      Iterable<DataVintage> vintages) {
    PrivateIndex index = new PrivateIndex(definition);
    if (previous == null) {
      Publication first = index.calculate(data);
      return new QuarterResult(
          first,
          RestatementReport.NONE,
          SeriesChange.ofStatus(null, first),
          Participation.of(null, data));
    }
    Edition next =
        new Edition(
            frozen ? index.extend(previous.publication(), vintages, data) : index.calculate(data),
            data);
    List<AssetChange> assets = AssetChange.between(previous.data(), data);
    List<SeriesChange> changes =
        new ArrayList<>(
            new MaterialChange(
                    definition.thresholds().value(Parameter.PRIVATE_MATERIAL_CHANGE).doubleValue())
                .between(previous, next, assets));
    changes.addAll(SeriesChange.ofStatus(previous.publication(), next.publication()));
    return new QuarterResult(
        next.publication(),
        RestatementReport.of(previous, next, assets),
        changes,
        Participation.of(previous.data(), data));
  }
}
