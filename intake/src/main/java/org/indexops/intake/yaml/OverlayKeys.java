package org.indexops.intake.yaml;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.rulebook.Overlay;

/** Reads the keys of an overlay. */
final class OverlayKeys {
  static final List<String> FORMULAS = List.of("decrement", "decrement_points", "hedged");

  private OverlayKeys() {}

  static Optional<Overlay> read(YamlMapping keys) {
    Optional<Overlay.ReturnVariant> variant =
        keys.required("variant", YamlMapping.coded(Overlay.ReturnVariant.class));
    List<String> stated = FORMULAS.stream().filter(keys::has).toList();
    if (stated.size() != 1) {
      keys.fault(
          stated.isEmpty() ? "methodology" : stated.get(1),
          "expected exactly one of decrement, decrement_points and hedged; for two, put one overlay over another");
    }
    return Stream.<Optional<Overlay.Formula>>of(
            keys.optional("decrement", text -> new Overlay.Decrement(yearlyRate(text))),
            keys.optional(
                "decrement_points", text -> new Overlay.DecrementPoints(Scalars.positive(text))),
            keys.optional("hedged", text -> new Overlay.Hedge(Scalars.share(text))))
        .flatMap(Optional::stream)
        .findFirst()
        .flatMap(formula -> variant.map(levels -> new Overlay(levels, formula)));
  }

  /** A bare 1 is far more often meant as 1% than as the whole index each year. */
  private static double yearlyRate(String text) {
    double rate = Scalars.share(text);
    if (rate == 1 && !text.endsWith("%")) {
      throw new IllegalArgumentException("expected a percentage, such as 1%");
    }
    return rate;
  }
}
