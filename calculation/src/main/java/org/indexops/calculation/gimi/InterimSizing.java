package org.indexops.calculation.gimi;

import java.util.Optional;
import org.indexops.calculation.holding.InterimRule;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calculation.universe.UniverseRule;

/** The size that a security takes between reviews, by its market's interim cutoffs. */
record InterimSizing(Memory.Cutoffs cutoffs, Limits limits) {
  /** A security as it is measured: its company's full cap, its own float cap and its FIF. */
  record Measured(double size, double floatCap, double fif) {}

  /** Section 3.2.7. It needs the float of any newcomer to the segment whose cutoff it reaches. */
  Optional<LargeIpos.Admission> ofSpinOff(Measured spun, String occasion) {
    boolean standard = Figures.reaches(spun.size(), standard());
    double cutoff = standard ? standard() : cutoffs.imi().size();
    double least = floatNeeded(cutoff, false, spun);
    if (!Figures.reaches(spun.size(), cutoff)
        || !Figures.reaches(spun.floatCap(), least)
        || (!standard && hasLowFif(spun))) {
      return Optional.empty();
    }
    Size size = standard ? withinStandard(spun) : Size.SMALL;
    return Optional.of(
        new LargeIpos.Admission(
            size,
            UniverseRule.SPIN_OFF.because(
                "%s into %s: %s".formatted(occasion, size.title(), figures(spun, cutoff, least)),
                spun.size(),
                cutoff)));
  }

  /** Section 3.2.7. {@code offered} is the float cap that comes to the market. */
  Optional<LargeIpos.Admission> ofIpo(Measured listing, double offered, String occasion) {
    double leastSize = standard() * limits.of(Parameter.GIMI_QUARTERLY_FULL_SIZE);
    double leastFloat = standard() * limits.of(Parameter.GIMI_QUARTERLY_FLOAT_SIZE);
    if (!Figures.reaches(listing.size(), leastSize)
        || !Figures.reaches(Math.min(offered, listing.floatCap()), leastFloat)) {
      return Optional.empty();
    }
    return Optional.of(
        new LargeIpos.Admission(
            withinStandard(listing),
            UniverseRule.EARLY_INCLUSION.because(
                "%s with a full cap of %s, against an interim Standard cutoff of %s"
                    .formatted(occasion, Figures.usd(listing.size()), Figures.usd(standard())),
                listing.size(),
                leastSize)));
  }

  /** Section 3.2.4: whether a change of size, as a fraction, is large enough to resize. */
  static boolean resizes(double change, Limits limits) {
    return Figures.reaches(change, limits.of(Parameter.GIMI_RESIZE_GROWTH))
        || Figures.reaches(-change, limits.of(Parameter.GIMI_RESIZE_FALL));
  }

  /** The table of section 3.2.4. One that matches no row is in no segment. */
  LargeIpos.Admission resized(Size was, Measured now, String occasion) {
    boolean wasStandard = was.isIn(Segment.STANDARD);
    if (Figures.exceeds(now.size(), standard())) {
      double least = floatNeeded(standard(), wasStandard, now);
      if (Figures.exceeds(now.floatCap(), least)) {
        return outcome(withinStandard(now), now, standard(), least, occasion);
      }
      boolean staysSmall =
          !wasStandard
              && !hasLowFif(now)
              && Figures.reaches(standard() * limits.of(Parameter.GIMI_UPPER_BUFFER), now.size());
      return outcome(staysSmall ? Size.SMALL : Size.OUT, now, standard(), least, occasion);
    }
    double cutoff = cutoffs.imi().size();
    double least = floatNeeded(cutoff, !wasStandard, now);
    boolean small =
        Figures.reaches(now.size(), cutoff)
            && Figures.exceeds(now.floatCap(), least)
            && !hasLowFif(now);
    return outcome(small ? Size.SMALL : Size.OUT, now, cutoff, least, occasion);
  }

  /**
   * Section 3.2.3: why a security with a FIF under the minimum cannot keep a size, if it cannot.
   */
  Optional<Reason> lowFifObjection(Size size, Measured now, String occasion) {
    if (!hasLowFif(now)) {
      return Optional.empty();
    }
    if (!size.isIn(Segment.STANDARD)) {
      double minimum = limits.of(Parameter.MINIMUM_FIF);
      return Optional.of(
          InterimRule.EVENT_LOW_FIF.because(
              "%s leaves a FIF of %s, under %s".formatted(occasion, now.fif(), minimum),
              now.fif(),
              minimum));
    }
    double least = floatNeeded(standard(), true, now);
    return Figures.reaches(now.floatCap(), least)
        ? Optional.empty()
        : Optional.of(
            InterimRule.EVENT_LOW_FIF.because(
                "%s leaves a FIF of %s, and a float cap of %s is under %s"
                    .formatted(
                        occasion, now.fif(), Figures.usd(now.floatCap()), Figures.usd(least)),
                now.floatCap(),
                least));
  }

  /** The reason's figure is the one that decides: the float cap, unless the size is too small. */
  private LargeIpos.Admission outcome(
      Size size, Measured now, double cutoff, double least, String occasion) {
    String text =
        "%s, so it is in %s: %s%s"
            .formatted(
                occasion,
                size.title(),
                figures(now, cutoff, least),
                hasLowFif(now) ? ", at a FIF of " + now.fif() : "");
    boolean byFloat =
        Figures.reaches(now.size(), cutoff) && !Figures.exceeds(now.floatCap(), least);
    return new LargeIpos.Admission(
        size,
        InterimRule.EVENT_RESIZE.because(
            text, byFloat ? now.floatCap() : now.size(), byFloat ? least : cutoff));
  }

  private static String figures(Measured security, double cutoff, double least) {
    return "full cap %s against an interim cutoff of %s, and float cap %s against %s"
        .formatted(
            Figures.usd(security.size()),
            Figures.usd(cutoff),
            Figures.usd(security.floatCap()),
            Figures.usd(least));
  }

  private double floatNeeded(double cutoff, boolean member, Measured security) {
    return cutoff
        * limits.of(Parameter.GIMI_FLOAT_SHARE)
        * (member ? limits.of(Parameter.GIMI_MEMBER_FLOAT_SHARE) : 1)
        * (hasLowFif(security) ? limits.of(Parameter.GIMI_LOW_FIF_MULTIPLE) : 1);
  }

  private boolean hasLowFif(Measured security) {
    return security.fif() == 0
        || !Figures.reaches(security.fif(), limits.of(Parameter.MINIMUM_FIF));
  }

  private Size withinStandard(Measured security) {
    return Figures.reaches(security.size(), cutoffs.large().size()) ? Size.LARGE : Size.MID;
  }

  private double standard() {
    return cutoffs.standard().size();
  }
}
