package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calculation.universe.Newcomers;

/**
 * Edition 2026 between reviews. The root decides each security's size and remembers why, in an
 * entry that is also its notice. Every segment then follows those entries.
 */
final class InterimEvents {
  private final IndexDay root;
  private final Memory before;
  private final Map<SecurityId, Memory.Slot> changed = new HashMap<>();
  private final Set<SecurityId> gone = new HashSet<>();
  private final Map<SecurityId, EarlyEntry> settled = new HashMap<>();

  private InterimEvents(IndexDay root) {
    this.root = root;
    before = root.book().opening().memory();
  }

  static void apply(IndexDay index) {
    ClosingEvents.apply(index);
    if (index.parentBook() == null) {
      new InterimEvents(index).decide();
      TermsInUse.afterClose(index);
      AlertBoards.remember(index);
    }
    follow(index);
  }

  /**
   * A size that an event has given since the cut-off stands, since the review did not know of that
   * event. Each N then counts the companies as they are, and not as they were planned.
   */
  static void implement(IndexDay index, Implementation review) {
    Proposal proposal = review.proposal();
    Predicate<EarlyEntry> unseen =
        entry -> entry.changesSegment() && entry.effective().isAfter(proposal.dates().cutOff());
    Set<SecurityId> moved =
        rootBook(index).opening().memory().entries().stream()
            .filter(entry -> entry.standsThrough(proposal.dates().cutOff()))
            .map(EarlyEntry::security)
            .collect(Collectors.toSet());
    Implementation standing = review.only(security -> !moved.contains(security));
    SizeImplementation.apply(index, standing);
    if (index.parentBook() == null) {
      TermsInUse.afterReview(index, standing);
      StandingChanges.warnOfAmendments(index, review.only(moved::contains));
      Memory now = index.book().memory();
      index
          .book()
          .remember(
              CompanyCounts.carried(
                      now,
                      proposal.memory().slots(),
                      Geography.after(index.facts(), index.day()),
                      index.day())
                  .withEntries(
                      now.entries().stream()
                          .filter(unseen.or(entry -> !entry.changesSegment()))
                          .toList()));
      StandingChanges.afterReview(index, proposal);
    }
  }

  private void decide() {
    Events events = root.facts().events();
    EventResizing resizing = new EventResizing(root, before, InterimCutoffs.before(root));
    InterimAdmissions admissions = new InterimAdmissions(root, before, resizing);
    List<Newcomer> newcomers =
        Newcomers.at(
                root,
                before,
                source ->
                    before.slot(source).held() == Size.OUT ? Optional.empty() : Optional.of(1.0))
            .stream()
            .map(resizing::withPredecessor)
            .toList();
    events.atClose(root.day()).stream()
        .filter(CorporateEvent::endsListing)
        .forEach(event -> gone.add(event.security()));
    resizing.members().forEach(this::settle);
    admissions.fromMembers(newcomers).forEach(this::settle);
    LargeIpos.due(root, before).forEach(this::carryOut);
    rememberSizes();

    // The reviews need the earlier changes of segment, which must not hold back an announcement.
    List<EarlyEntry> kept = new ArrayList<>();
    List<EarlyEntry> announced = new ArrayList<>();
    for (EarlyEntry entry : before.entries()) {
      if (!entry.changesSegment()) {
        announced.add(entry);
      } else if (!entry.isPending()) {
        kept.add(entry);
      } else if (root.book().memory().slot(entry.security()).held() != Size.OUT) {
        announced.add(entry);
      }
    }
    rememberEntries(announced);
    admissions.announce(newcomers);
    Map<SecurityId, EarlyEntry> entries = new HashMap<>();
    Stream.of(
            kept,
            root.book().memory().entries(),
            settled.values(),
            ProlongedSuspensions.announce(root),
            AlertBoards.announce(root))
        .flatMap(Collection::stream)
        .forEach(entry -> entries.put(entry.security(), entry));
    rememberEntries(List.copyOf(entries.values()));
    Newcomers.rememberWaiting(root, newcomers);
  }

  private void settle(SecurityId security, LargeIpos.Admission admitted) {
    changed.put(security, new Memory.Slot(admitted.size(), admitted.size()));
    settled.put(
        security,
        new EarlyEntry(security, root.day(), root.day(), admitted.size(), admitted.reason()));
  }

  private void carryOut(EarlyEntry due) {
    SecurityId security = due.security();
    if (!due.changesSegment()) {
      if (GimiAdmission.nonMember(root, before, security).isPresent()) {
        changed.putIfAbsent(security, new Memory.Slot(due.size(), due.size()));
        StandingChanges.ofOffering(root, due)
            .ifPresent(mark -> settled.putIfAbsent(security, mark));
      }
    } else if (before.slot(security).held() != Size.OUT && gone.add(security)) {
      settle(security, new LargeIpos.Admission(Size.OUT, due.reason()));
    }
  }

  private void rememberSizes() {
    if (!gone.isEmpty() || !changed.isEmpty()) {
      Map<SecurityId, Memory.Slot> slots = new HashMap<>(before.slots());
      slots.putAll(changed);
      slots.keySet().removeAll(gone);
      root.book()
          .remember(
              CompanyCounts.carried(
                  root.book().memory().withSlots(slots),
                  before.slots(),
                  Geography.after(root.facts(), root.day()),
                  root.day()));
    }
  }

  private void rememberEntries(List<EarlyEntry> entries) {
    Memory memory = root.book().memory();
    if (!Set.copyOf(entries).equals(Set.copyOf(memory.entries()))) {
      root.book().remember(memory.withEntries(entries));
    }
  }

  /** One that moves takes the day's terms in every segment, so that the segments still add up. */
  private static void follow(IndexDay index) {
    Memory before = rootBook(index).opening().memory();
    Memory now = rootBook(index).memory();
    Map<SecurityId, Grounds> moves = new TreeMap<>();
    now.entries().stream()
        .filter(entry -> !entry.isPending() && entry.effective().equals(index.day()))
        .forEach(entry -> moves.put(entry.security(), atItsEvent(index, entry)));
    LargeIpos.due(index, before).forEach(entry -> moves.put(entry.security(), entry.grounds()));
    moves.forEach(
        (security, grounds) -> {
          Size size = now.slot(security).held();
          if (size == before.slot(security).held()) {
            return;
          }
          if (!size.isIn(Gimi.segment(index))) {
            index.book().delete(security, grounds);
            return;
          }
          Holding holding =
              GimiEvents.holding(
                  index,
                  Candidate.of(
                          index.market(), Geography.after(index.facts(), index.day()), security)
                      .orElseThrow());
          if (index.book().holds(security)) {
            index.book().revise(security, holding.terms(), grounds);
          } else {
            index.book().add(holding, grounds);
          }
        });
  }

  /** A change at an event's own close is announced with that event. */
  private static Grounds atItsEvent(IndexDay index, EarlyEntry entry) {
    return index.facts().events().atClose(index.day()).stream()
        .filter(event -> !(event.terms() instanceof EventTerms.Dividend))
        .filter(
            event ->
                Stream.of(Optional.of(event.security()), event.spunOff(), event.shareAcquirer())
                    .anyMatch(Optional.of(entry.security())::equals))
        .flatMap(event -> Stream.ofNullable(event.announcedOn()))
        .findFirst()
        .map(announced -> new Grounds(Cause.EVENT, announced, entry.reason()))
        .orElseGet(entry::grounds);
  }

  private static IndexBook rootBook(IndexDay index) {
    return Objects.requireNonNullElse(index.parentBook(), index.book());
  }
}
