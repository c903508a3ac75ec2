package org.indexops.calculation.privateassets.revision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.privateassets.asset.Dataset;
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
   * Calculates a quarter.
   *
   * @param previous null for the first publication
   * @param frozen whether a freeze has taken effect
   */
  public static QuarterResult calculate(
      IndexDefinition definition, Dataset data, @Nullable Edition previous, boolean frozen) {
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
            frozen ? index.extend(previous.publication(), data) : index.calculate(data), data);
    List<SeriesChange> changes =
        new ArrayList<>(
            new MaterialChange(
                    definition.thresholds().value(Parameter.PRIVATE_MATERIAL_CHANGE).doubleValue())
                .between(previous, next));
    changes.addAll(SeriesChange.ofStatus(previous.publication(), next.publication()));
    return new QuarterResult(
        next.publication(),
        RestatementReport.of(previous, next),
        changes,
        Participation.of(previous.data(), data));
  }
}
