package org.indexops.calculation.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.indexops.calculation.capping.Capped;
import org.indexops.calculation.capping.Capping;
import org.indexops.calculation.capping.ConcentrationRule;
import org.indexops.calculation.capping.WeightLimits;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calculation.security.SecurityId;

/**
 * An index's limits on weights, for some securities. Companies and groups are those of the cut-off.
 */
final class IndexLimits {
  /** The first so many limits, applied together. {@code name} is the last of them. */
  private record Stage(String name, double cap, int groupings, boolean concentration) {}

  private final Weighting weighting;
  private final int[] companyOf;
  private final List<WeightLimits.Grouping> groupings = new ArrayList<>();

  IndexLimits(Weighting weighting, FieldValues fields, Collection<SecurityId> securities) {
    this.weighting = weighting;
    companyOf = numbered(StandardField.COMPANY_ID, fields, securities);
    for (Weighting.GroupCap cap : weighting.groupCaps()) {
      groupings.add(
          new WeightLimits.Grouping(
              cap.field().code() + " cap " + FieldValue.percent(cap.cap()),
              numbered(cap.field(), fields, securities),
              cap.cap()));
    }
  }

  /** Before any limit and after each. They end before the first limit that cannot be met. */
  static Map<SecurityId, List<Workings.Weight>> weightsAtEachStage(
      Weighting weighting, FieldValues fields, SortedMap<SecurityId, Double> sizes) {
    Map<SecurityId, List<Workings.Weight>> weights = new HashMap<>();
    IndexLimits limits = new IndexLimits(weighting, fields, sizes.keySet());
    double[] uncapped = sizes.values().stream().mapToDouble(size -> size).toArray();
    for (Stage stage : limits.stages()) {
      if (!(limits.apply(stage, uncapped) instanceof Capped.Met met)) {
        break;
      }
      int next = 0;
      for (SecurityId security : sizes.keySet()) {
        weights
            .computeIfAbsent(security, any -> new ArrayList<>())
            .add(new Workings.Weight(stage.name(), met.weights()[next++]));
      }
    }
    return weights;
  }

  /** From no limit to all of them. */
  private List<Stage> stages() {
    List<Stage> stages = new ArrayList<>(List.of(new Stage("uncapped", 1, 0, false)));
    double cap = Objects.requireNonNullElse(weighting.cap(), 1.0);
    if (weighting.cap() != null) {
      stages.add(new Stage("cap " + FieldValue.percent(cap), cap, 0, false));
    }
    for (int i = 0; i < groupings.size(); i++) {
      stages.add(new Stage(groupings.get(i).name(), cap, i + 1, false));
    }
    Weighting.Concentration rule = weighting.concentration();
    if (rule != null) {
      stages.add(
          new Stage(
              "concentration "
                  + FieldValue.percent(rule.above())
                  + "/"
                  + FieldValue.percent(rule.together()),
              cap,
              groupings.size(),
              true));
    }
    return stages;
  }

  Capped applyAll(double[] uncapped) {
    List<Stage> stages = stages();
    return apply(stages.get(stages.size() - 1), uncapped);
  }

  private Capped apply(Stage stage, double[] uncapped) {
    WeightLimits limits =
        WeightLimits.of(companyOf, stage.cap(), groupings.subList(0, stage.groupings()));
    Weighting.Concentration rule = weighting.concentration();
    return rule != null && stage.concentration()
        ? new ConcentrationRule(rule.above(), rule.together()).apply(uncapped, limits)
        : Capping.nearest(uncapped, limits);
  }

  /** Names the limits that cannot be met. */
  String explain(Capped failure) {
    int count = Arrays.stream(companyOf).max().orElse(-1) + 1;
    String companies = count + (count == 1 ? " company" : " companies");
    List<String> names = stages().stream().skip(1).map(Stage::name).toList();
    if (!(failure instanceof Capped.Unmet unmet)) {
      return "no weights of its %s meet %s".formatted(companies, String.join(" and ", names));
    }
    List<String> binding = new ArrayList<>(unmet.groupings());
    if (unmet.companies() && weighting.cap() != null) {
      binding.add(0, names.get(0));
    }
    return "under %s, its %s can weigh only %s in all"
        .formatted(String.join(" and ", binding), companies, FieldValue.percent(unmet.room()));
  }

  private static int[] numbered(
      Field field, FieldValues fields, Collection<SecurityId> securities) {
    Map<String, Integer> numbers = new HashMap<>();
    return securities.stream()
        .mapToInt(
            security ->
                fields
                    .group(field, security)
                    .map(group -> numbers.computeIfAbsent(group, any -> numbers.size()))
                    .orElse(WeightLimits.Grouping.NO_GROUP))
        .toArray();
  }
}
