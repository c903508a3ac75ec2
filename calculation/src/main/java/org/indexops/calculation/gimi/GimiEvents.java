package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calculation.universe.UniverseRule;

/**
 * Between reviews: large IPOs enter Standard, and a member's spin-off enters the segment whose
 * cutoff it reaches.
 */
public final class GimiEvents {
  private record Entrant(Candidate security, Size size, Grounds grounds) {}

  private GimiEvents() {}

  /** Every segment finds the same entrants, from what the root remembered before this close. */
  static void apply(IndexDay index) {
    ClosingEvents.apply(index);
    boolean root = index.parentBook() == null;
    List<Entrant> entrants =
        entrants(index, (root ? index.book() : index.parent()).opening().memory());
    for (Entrant entrant : entrants) {
      SecurityId security = entrant.security().id();
      if (entrant.size().isIn(Gimi.segment(index)) && !index.book().holds(security)) {
        index.book().add(holding(index, entrant.security()), entrant.grounds());
      }
    }
    if (root) {
      remember(index, entrants);
      LargeIpos.announce(index, listing -> admission(index, listing));
    }
  }

  /**
   * Keeps the remembered sizes up with this close's events, for an index that does not hold them
   * yet.
   */
  public static void track(IndexDay index) {
    remember(index, entrants(index, index.book().opening().memory()));
  }

  /** A security as it enters between reviews, on the day's terms. */
  static Holding holding(IndexDay index, Candidate security) {
    DatedTerms terms = new DatedTerms(index.day(), SizeReview.terms(security, index.limits()));
    return new Holding(security.id(), index.market().current(security.id(), terms), 1);
  }

  private static void remember(IndexDay index, List<Entrant> entrants) {
    List<SecurityId> gone =
        index.facts().events().atClose(index.day()).stream()
            .filter(CorporateEvent::endsListing)
            .map(CorporateEvent::security)
            .toList();
    if (!gone.isEmpty() || !entrants.isEmpty()) {
      Map<SecurityId, Memory.Slot> slots = new HashMap<>(index.book().memory().slots());
      gone.forEach(slots::remove);
      entrants.forEach(
          entrant ->
              slots.put(entrant.security().id(), new Memory.Slot(entrant.size(), entrant.size())));
      index.book().remember(index.book().memory().withSlots(slots));
    }
  }

  private static List<Entrant> entrants(IndexDay index, Memory before) {
    List<Entrant> entrants = new ArrayList<>();
    for (EarlyEntry entry : LargeIpos.due(index, before)) {
      // One announced under the Standard methodology has no size.
      newcomer(index, before, entry.security())
          .ifPresent(
              listing ->
                  entrants.add(
                      new Entrant(
                          listing,
                          entry.size() == Size.OUT ? Size.MID : entry.size(),
                          entry.grounds())));
    }
    for (CorporateEvent event : index.facts().events().atClose(index.day())) {
      if (event.terms() instanceof EventTerms.SpinOff spinOff
          && before.slot(event.security()).held() != Size.OUT) {
        newcomer(index, before, spinOff.spun())
            .filter(
                spun ->
                    isInvestable(index, spun)
                        && EquityUniverse.typeObjection(index, spun).isEmpty())
            .ifPresent(
                spun -> {
                  Size size =
                      cutoffs(before, spun)
                          .map(cutoffs -> sizeOf(spun.fullCap(), cutoffs))
                          .orElse(Size.OUT);
                  Reason reason =
                      UniverseRule.SPIN_OFF.because(
                          "Spun off from %s into %s, with a full cap of %s (%s)"
                              .formatted(
                                  event.security(),
                                  size.title(),
                                  Figures.usd(spun.fullCap()),
                                  event.label()));
                  if (size != Size.OUT) {
                    entrants.add(
                        new Entrant(
                            spun, size, new Grounds(Cause.EVENT, event.announcedOn(), reason)));
                  }
                });
      }
    }
    return entrants;
  }

  private static Optional<LargeIpos.Admission> admission(IndexDay index, Candidate listing) {
    return cutoffs(index.book().memory(), listing)
        .filter(
            cutoffs ->
                isInvestable(index, listing)
                    && new FinalRequirements(cutoffs, index.limits(), false)
                        .quarterlyObjection(listing.fullCap(), listing.floatCap())
                        .isEmpty())
        .map(
            cutoffs ->
                new LargeIpos.Admission(
                    sizeOf(listing.fullCap(), cutoffs),
                    UniverseRule.EARLY_INCLUSION.because(
                        "An IPO with a full cap of %s, against a Standard cutoff of %s"
                            .formatted(
                                Figures.usd(listing.fullCap()),
                                Figures.usd(cutoffs.standard().size())),
                        listing.fullCap(),
                        cutoffs.standard().size()
                            * index.limits().of(Parameter.GIMI_QUARTERLY_FULL_SIZE))));
  }

  private static Optional<Candidate> newcomer(IndexDay index, Memory before, SecurityId security) {
    return before.slot(security).held() == Size.OUT
        ? Candidate.of(index.market(), Geography.after(index.facts(), index.day()), security)
        : Optional.empty();
  }

  private static boolean isInvestable(IndexDay index, Candidate security) {
    return Markets.covers(security)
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
