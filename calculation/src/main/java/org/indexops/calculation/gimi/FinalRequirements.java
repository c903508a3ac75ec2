package org.indexops.calculation.gimi;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;

/** Decides whether edition 2010 holds each security at its company's size. */
record FinalRequirements(Memory.Cutoffs cutoffs, Limits limits, boolean semiAnnual) {
  Sized of(Company company, Line line, Size size) {
    Optional<Reason> objection =
        size == Size.OUT && semiAnnual ? Optional.empty() : objection(company, line, size);
    if (objection.isEmpty()) {
      return new Sized(company, line, new Memory.Slot(size, size), placed(company, line, size));
    }
    // A quarterly review deletes no member: one that cannot move up stays where it is.
    return new Sized(
        company, line, new Memory.Slot(size, semiAnnual ? Size.OUT : line.held()), objection.get());
  }

  /** A FIF under the minimum is admitted only to Standard, and takes none of its places. */
  Sized ofLowFif(Company company, Line line, Optional<Size> companySize, Buffers buffers) {
    Size was = line.held();
    if (!semiAnnual) {
      return new Sized(
          company,
          line,
          new Memory.Slot(was, was),
          GimiRule.MINIMUM_FIF.because(
              "A FIF of %s is judged at semi-annual reviews"
                  .formatted(line.security().terms().fif())));
    }
    double least =
        floatNeeded(line, Segment.STANDARD, cutoffs.standard())
            * limits.of(Parameter.GIMI_LOW_FIF_MULTIPLE);
    Size size =
        companySize.orElseGet(
            () ->
                Figures.reaches(
                        company.fullCap(),
                        cutoffs.large().size()
                            * (was == Size.LARGE
                                ? buffers.lower()
                                : was == Size.MID ? buffers.upper() : 1))
                    ? Size.LARGE
                    : Figures.reaches(
                            company.fullCap(),
                            cutoffs.standard().size()
                                * (was.isIn(Segment.STANDARD) ? buffers.lower() : 1))
                        ? Size.MID
                        : Size.OUT);
    boolean admitted =
        size.isIn(Segment.STANDARD)
            && line.floatCap() > 0
            && Figures.reaches(line.floatCap(), least);
    Size held = admitted ? size : Size.OUT;
    return new Sized(
        company,
        line,
        new Memory.Slot(held, held),
        GimiRule.MINIMUM_FIF.because(
            "A FIF of %s needs a Standard company and a float cap of %s; it has %s"
                .formatted(
                    line.security().terms().fif(),
                    Figures.usd(least),
                    Figures.usd(line.floatCap())),
            line.floatCap(),
            least));
  }

  /** Why a security is too small to enter between semi-annual reviews, if it is. */
  Optional<Reason> quarterlyObjection(double fullCap, double floatCap) {
    return quarterlyObjection(fullCap, floatCap, cutoffs.standard().size(), limits);
  }

  static Optional<Reason> quarterlyObjection(
      double fullCap, double floatCap, double cutoff, Limits limits) {
    return Investability.amount(
            GimiRule.QUARTERLY_SIZE,
            "Full cap",
            fullCap,
            cutoff * limits.of(Parameter.GIMI_QUARTERLY_FULL_SIZE))
        .or(
            () ->
                Investability.amount(
                    GimiRule.QUARTERLY_SIZE,
                    "Float cap",
                    floatCap,
                    cutoff * limits.of(Parameter.GIMI_QUARTERLY_FLOAT_SIZE)));
  }

  private Optional<Reason> objection(Company company, Line line, Size size) {
    boolean standard = size.isIn(Segment.STANDARD);
    if (!semiAnnual && !line.isMember()) {
      return quarterlyObjection(company.fullCap(), line.floatCap())
          .or(
              () ->
                  standard
                      ? Optional.empty()
                      : Optional.of(
                          GimiRule.QUARTERLY_SIZE.because(
                              "A quarterly review adds only to Standard")));
    }
    if (!semiAnnual && (!standard || line.held().isIn(Segment.STANDARD))) {
      return Optional.empty();
    }
    return Investability.amount(
        GimiRule.FINAL_FLOAT,
        "For %s, float cap".formatted(size.title()),
        line.floatCap(),
        standard
            ? floatNeeded(line, Segment.STANDARD, cutoffs.standard())
            : floatNeeded(line, Segment.IMI, cutoffs.imi()));
  }

  private double floatNeeded(Line line, Segment segment, Memory.Cutoff cutoff) {
    return cutoff.size()
        * limits.of(Parameter.GIMI_FLOAT_SHARE)
        * (line.held().isIn(segment) ? limits.of(Parameter.GIMI_MEMBER_FLOAT_SHARE) : 1);
  }

  private Reason placed(Company company, Line line, Size size) {
    Size was = line.held();
    Memory.Cutoff cutoff =
        switch (Collections.min(List.of(was, size))) {
          case LARGE -> cutoffs.large();
          case MID -> cutoffs.standard();
          case SMALL, OUT -> cutoffs.imi();
        };
    String figures =
        "full cap %s against a cutoff of %s in %s"
            .formatted(
                Figures.usd(company.fullCap()), Figures.usd(cutoff.size()), company.market());
    return was != size && was != Size.OUT && size != Size.OUT
        ? GimiRule.MIGRATION.because(
            "Migrates from %s to %s: %s".formatted(was.title(), size.title(), figures),
            company.fullCap(),
            cutoff.size())
        : GimiRule.SIZE_SEGMENT.because(
            "In %s: %s".formatted(size.title(), figures), company.fullCap(), cutoff.size());
  }
}
