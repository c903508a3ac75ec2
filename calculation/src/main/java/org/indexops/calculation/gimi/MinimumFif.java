package org.indexops.calculation.gimi;

import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;

/**
 * Adds to the other screens that a newcomer whose FIF is under the minimum must be very large
 * (sections 2.2.6, 3.1.2.5). Members are exempt.
 */
record MinimumFif(Screens others, Limits limits) implements Screens {
  @Override
  public Line adjusted(Company company, Line line, Sizes sizes) {
    return others.adjusted(company, line, sizes);
  }

  @Override
  public Optional<Reason> objection(Company company, Line line, Sizes sizes) {
    return others.objection(company, line, sizes).or(() -> tooSmall(line, sizes));
  }

  private Optional<Reason> tooSmall(Line line, Sizes sizes) {
    double least =
        sizes.standardCutoff()
            * limits.of(Parameter.GIMI_FLOAT_SHARE)
            * limits.of(Parameter.GIMI_LOW_FIF_MULTIPLE);
    if (line.isMember()
        || !Investability.hasLowFif(line.security(), limits)
        || (Double.isFinite(least)
            && line.floatCap() > 0
            && Figures.reaches(line.floatCap(), least))) {
      return Optional.empty();
    }
    return Optional.of(
        GimiRule.MINIMUM_FIF.because(
            "A FIF of %s needs a float cap of %s; it has %s"
                .formatted(
                    line.security().terms().fif(),
                    Figures.usd(least),
                    Figures.usd(line.floatCap())),
            line.floatCap(),
            least));
  }
}
