package org.indexops.intake.yaml;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.intake.cell.WeightTotal;

/** Reads the {@code weight} of one index. Whether its limits can be met is for each review. */
record WeightBlock(YamlMapping block, FieldNames names) {
  static final List<String> KEYS =
      List.of("by", "by_rank", "tilt", "cap", "group_caps", "concentration", "priced_on");
  static final List<String> CONCENTRATION_KEYS = List.of("above", "together");
  static final String EQUAL = "equal";

  /**
   * Reports every fault.
   *
   * @param ranked whether the index has a {@code select}, sound or not
   */
  Weighting read(boolean ranked, Optional<Select> select) {
    block.refuseBlanks(KEYS);
    Optional<Double> cap = block.optional("cap", Scalars::positiveShare);
    return new Weighting(
        block.has("by_rank") ? byRank(ranked, select) : by(),
        block.optional("tilt", names.at(block, "tilt", FieldNames.Use.NUMBER)).orElse(null),
        cap.orElse(null),
        names.groups(
            block,
            "group_caps",
            field -> text -> new Weighting.GroupCap(field, Scalars.positiveShare(text))),
        block
            .mapping("concentration", CONCENTRATION_KEYS)
            .flatMap(limits -> concentration(limits, cap.orElse(1.0)))
            .orElse(null),
        block
            .optional("priced_on", YamlMapping.coded(Weighting.PricedOn.class))
            .orElse(Weighting.PricedOn.IMPLEMENTATION));
  }

  private Weighting.Basis by() {
    Function<String, Field> field = names.at(block, "by", FieldNames.Use.NUMBER);
    return block
        .<Weighting.Basis>optional(
            "by",
            text ->
                text.equalsIgnoreCase(EQUAL)
                    ? new Weighting.Equal()
                    : new Weighting.ByField(field.apply(text)))
        .orElse(Weighting.FLOAT_CAP.by());
  }

  private Weighting.Basis byRank(boolean ranked, Optional<Select> select) {
    int written = block.oneOrMore("by_rank").size();
    List<Double> weights = written == 0 ? List.of() : block.list("by_rank", Scalars::positiveShare);
    if (block.has("by")) {
      block.fault("by", "expected by or by_rank, and not both");
    }
    if (!ranked) {
      block.fault("by_rank", "expected a select, which gives the ranks");
    }
    if (written > 0 && weights.size() == written) {
      WeightTotal.objection(weights).ifPresent(objection -> block.fault("by_rank", objection));
      select
          .filter(chosen -> chosen.count() != written)
          .ifPresent(
              chosen ->
                  block.fault(
                      "by_rank",
                      "expected one weight for each of the %s selected, not %s"
                          .formatted(chosen.count(), written)));
    }
    return new Weighting.ByRank(weights);
  }

  private static Optional<Weighting.Concentration> concentration(YamlMapping limits, double cap) {
    Optional<Double> above = limits.required("above", Scalars::positiveShare);
    Optional<Double> together = limits.required("together", Scalars::positiveShare);
    if (above.isEmpty() || together.isEmpty()) {
      return Optional.empty();
    }
    if (above.get() > together.get()) {
      limits.fault(
          "together", "expected at least as much as above, as in {above: 5%, together: 40%}");
    } else if (above.get() > cap) {
      limits.fault("above", "expected no more than the cap, which no company can exceed");
    }
    return Optional.of(new Weighting.Concentration(above.get(), together.get()));
  }
}
