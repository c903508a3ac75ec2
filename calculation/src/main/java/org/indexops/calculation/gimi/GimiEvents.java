package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calculation.universe.Newcomers;
import org.jspecify.annotations.Nullable;

/**
 * Between reviews: large IPOs enter Standard, and a member's spin-off or merged company enters the
 * segment whose cutoff it reaches. A non-member's is treated as an IPO.
 */
public final class GimiEvents {
  private record Entrant(
      Candidate security, Size size, Grounds grounds, @Nullable Newcomer newcomer) {}

  private GimiEvents() {}

  /** Every segment finds the same entrants, from what the root remembered before this close. */
  static void apply(IndexDay index) {
    ClosingEvents.apply(index);
    boolean root = index.parentBook() == null;
    Memory before = (root ? index.book() : index.parent()).opening().memory();
    List<Newcomer> newcomers = newcomers(index, before);
    List<Entrant> entrants = entrants(index, before, newcomers);
    for (Entrant entrant : entrants) {
      SecurityId security = entrant.security().id();
      if (entrant.size().isIn(Gimi.segment(index)) && !index.book().holds(security)) {
        index.book().add(holding(index, entrant.security()), entrant.grounds());
      }
    }
    if (root) {
      remember(index, entrants);
      announce(index, entrants, newcomers);
      Newcomers.rememberWaiting(index, newcomers);
    }
  }

  private static void announce(IndexDay index, List<Entrant> entrants, List<Newcomer> newcomers) {
    LargeIpos.announce(index, listing -> GimiAdmission.asIpo(index, listing, "An IPO"));
    for (Entrant entrant : entrants) {
      if (entrant.newcomer() != null) {
        LargeIpos.announceEntered(
            index,
            entrant.newcomer(),
            new LargeIpos.Admission(entrant.size(), entrant.grounds().reason()));
      }
    }
    for (Newcomer newcomer : newcomers) {
      LocalDate firstClose = newcomer.firstClose();
      if (firstClose != null && !newcomer.comesOfConstituent()) {
        GimiAdmission.nonMember(index, index.book().memory(), newcomer.security())
            .flatMap(company -> GimiAdmission.asIpo(index, company, newcomer.origin().describe()))
            .ifPresent(
                admitted ->
                    LargeIpos.announceFrom(index, newcomer.security(), firstClose, admitted));
      }
    }
  }

  /** An acquirer that was listed before its deal waits for a review. */
  private static List<Newcomer> newcomers(IndexDay index, Memory before) {
    return Newcomers.at(
            index,
            before,
            source -> before.slot(source).held() == Size.OUT ? Optional.empty() : Optional.of(1.0))
        .stream()
        .filter(newcomer -> newcomer.origin().kind() != Newcomer.Kind.ACQUIRER)
        .toList();
  }

  /**
   * Keeps the remembered sizes up with this close's events, for an index that does not hold them
   * yet.
   */
  public static void track(IndexDay index) {
    Memory before = index.book().opening().memory();
    remember(index, entrants(index, before, newcomers(index, before)));
  }

  /** A security as it enters between reviews, on the day's terms. */
  static Holding holding(IndexDay index, Candidate security) {
    DatedTerms terms =
        new DatedTerms(index.day(), Edition.of(index).entryTerms().apply(index, security));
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

  private static List<Entrant> entrants(IndexDay index, Memory before, List<Newcomer> newcomers) {
    Map<SecurityId, Entrant> entrants = new LinkedHashMap<>();
    for (EarlyEntry entry : LargeIpos.due(index, before)) {
      // One announced under the Standard methodology has no size.
      Size size = entry.size() == Size.OUT ? Size.MID : entry.size();
      GimiAdmission.nonMember(index, before, entry.security())
          .ifPresent(
              listing ->
                  entrants.put(listing.id(), new Entrant(listing, size, entry.grounds(), null)));
    }
    for (Newcomer newcomer : newcomers) {
      if (newcomer.comesOfConstituent()) {
        GimiAdmission.nonMember(index, before, newcomer.security())
            .flatMap(
                company ->
                    GimiAdmission.fromMember(index, before, company, newcomer.origin())
                        .map(
                            admitted ->
                                new Entrant(
                                    company,
                                    admitted.size(),
                                    newcomer.grounds(index.day(), admitted.reason()),
                                    newcomer)))
            .ifPresent(entrant -> entrants.putIfAbsent(newcomer.security(), entrant));
      }
    }
    return List.copyOf(entrants.values());
  }
}
