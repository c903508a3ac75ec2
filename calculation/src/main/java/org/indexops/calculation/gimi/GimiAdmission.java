package org.indexops.calculation.gimi;

import java.util.Optional;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Rule;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calculation.universe.ShareClasses;
import org.indexops.calculation.universe.UniverseRule;

/** Whether a security may enter between reviews, and at which size. Size is its whole company's. */
final class GimiAdmission {
  private GimiAdmission() {}

  /** Empty if it is not listed, or is in a segment under this or another quotation. */
  static Optional<Candidate> nonMember(IndexDay index, Memory memory, SecurityId security) {
    return memory.slot(security).held() == Size.OUT && index.market().canValue(security)
        ? Candidate.of(index.market(), Geography.after(index.facts(), index.day()), security)
            .filter(
                found ->
                    ShareClasses.otherQuotations(index, found)
                        .allMatch(other -> memory.slot(other).held() == Size.OUT))
        : Optional.empty();
  }

  /** For a company that comes of an event on a member. */
  static Optional<LargeIpos.Admission> fromMember(
      IndexDay index, Memory before, Candidate company, Newcomer.Origin origin) {
    double fullCap = companyCap(index, company);
    boolean spun = origin.kind() == Newcomer.Kind.SPIN_OFF;
    Rule rule = spun ? UniverseRule.SPIN_OFF : UniverseRule.EARLY_INCLUSION;
    return cutoffs(before, company)
        .map(cutoffs -> sizeOf(fullCap, cutoffs))
        .filter(size -> size != Size.OUT && isInvestable(index, company))
        .map(
            size ->
                new LargeIpos.Admission(
                    size,
                    rule.because(
                        "%s %s %s, with a full cap of %s (%s)"
                            .formatted(
                                spun ? "Spun off from" : "Comes of the merger of",
                                origin.source() + (spun ? " into" : " and enters"),
                                size.title(),
                                Figures.usd(fullCap),
                                origin.event()))));
  }

  /** By the size that a quarterly addition needs. */
  static Optional<LargeIpos.Admission> asIpo(IndexDay index, Candidate listing, String occasion) {
    Memory memory = index.book().memory();
    double fullCap = companyCap(index, listing);
    return cutoffs(memory, listing)
        .filter(
            cutoffs ->
                isInvestable(index, listing)
                    && nonMember(index, memory, listing.id()).isPresent()
                    && ShareClasses.otherQuotations(index, listing)
                        .noneMatch(other -> LargeIpos.isAnnounced(index, other))
                    && new FinalRequirements(cutoffs, index.limits(), false)
                        .quarterlyObjection(fullCap, listing.floatCap())
                        .isEmpty())
        .map(
            cutoffs ->
                new LargeIpos.Admission(
                    sizeOf(fullCap, cutoffs),
                    UniverseRule.EARLY_INCLUSION.because(
                        "%s with a full cap of %s, against a Standard cutoff of %s"
                            .formatted(
                                occasion,
                                Figures.usd(fullCap),
                                Figures.usd(cutoffs.standard().size())),
                        fullCap,
                        cutoffs.standard().size()
                            * index.limits().of(Parameter.GIMI_QUARTERLY_FULL_SIZE))));
  }

  private static double companyCap(IndexDay index, Candidate security) {
    return ShareClasses.of(index, security).stream().mapToDouble(Candidate::fullCap).sum();
  }

  private static boolean isInvestable(IndexDay index, Candidate security) {
    return Markets.covers(security)
        && EquityUniverse.typeObjection(index, security).isEmpty()
        && !Investability.hasLowFif(security, index.limits())
        && Investability.foreignRoom(security, index.limits()).isEmpty();
  }

  private static Optional<Memory.Cutoffs> cutoffs(Memory memory, Candidate security) {
    return Optional.ofNullable(memory.markets().get(Markets.of(security)))
        .filter(cutoffs -> cutoffs.standard().size() > 0);
  }

  private static Size sizeOf(double fullCap, Memory.Cutoffs cutoffs) {
    return Figures.reaches(fullCap, cutoffs.large().size())
        ? Size.LARGE
        : Figures.reaches(fullCap, cutoffs.standard().size())
            ? Size.MID
            : Figures.reaches(fullCap, cutoffs.imi().size()) ? Size.SMALL : Size.OUT;
  }
}
