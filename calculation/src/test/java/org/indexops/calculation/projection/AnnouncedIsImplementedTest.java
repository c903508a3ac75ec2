package org.indexops.calculation.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.RandomMarket;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calendars.cycle.GicsDates;
import org.indexops.calendars.market.DayCalendar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * In every {@link RandomMarket}, what was announced, with its amendments, is what was implemented.
 * The implementation is read from a history that knows nothing of projections.
 */
class AnnouncedIsImplementedTest {
  private static final DayCalendar DAYS = DayCalendar.BUSINESS_DAYS;

  private RandomMarket market;
  private History history;
  private String which;

  static Stream<Arguments> markets() {
    return RandomMarket.seeds(5)
        .boxed()
        .flatMap(seed -> RandomMarket.METHODOLOGIES.stream().map(root -> Arguments.of(root, seed)));
  }

  @ParameterizedTest
  @MethodSource("markets")
  void holds(MethodologyId methodology, long seed) {
    market = new RandomMarket(methodology, seed);
    history = market.history(1);
    which = methodology + " " + seed;
    assertThat(history.proposals).isNotEmpty();
    history.proposals.forEach(this::review);
    if (methodology != MethodologyId.SP_GLOBAL_INFRASTRUCTURE) {
      history
          .facts
          .timetable()
          .gicsSchedule()
          .touching(RandomMarket.BASE.plusDays(1), RandomMarket.END.minusMonths(1))
          .forEach(this::gicsMonth);
    }
  }

  private void review(Proposal proposal) {
    LocalDate announce = proposal.dates().announce();
    LocalDate close = proposal.dates().implement();
    PendingReview review = PendingReview.whole(proposal, announce, close);
    String what = "%s, review of %s".formatted(which, close);
    List<Statement> notice = ahead(announce).of(review).statements();
    assertThat(notice.stream().filter(said -> isKnownToLeave(said.security(), announce, close)))
        .as("%s: listed, and known to leave", what)
        .isEmpty();
    assertSame(
        what + ": the notice uses nothing that came later",
        words(notice),
        words(withOnlyWhatIsPublic(announce).of(review).statements()));

    Notices notices = new Notices(announce, notice);
    for (LocalDate day = DAYS.next(announce); !day.isAfter(close); day = DAYS.next(day)) {
      notices.amend(day, ahead(day).of(review).statements());
    }
    Set<String> implemented = implemented(close);
    assertSame(
        what + ": as amended before the close",
        settled(words(notices.announced().statements()), close),
        settled(implemented, close));

    // From the announcement's holdings, as in a stretch of history.
    notices.amend(close, projection(before(announce), close, close).of(review).statements());
    Announced announced = notices.announced();
    assertSame(what + ": at the close", words(announced.statements()), implemented);
    assertThat(
            changes(close, Cause.REVIEW).stream()
                .filter(change -> announced.dayOf(change).isEmpty()))
        .as("%s: changes that nobody was told of", what)
        .isEmpty();
  }

  private void gicsMonth(GicsDates month) {
    LocalDate close = month.implement();
    Notices notices = new Notices(month.second(), ahead(month.second()).of(month).statements());
    notices.amend(close, ahead(close).of(month).statements());
    Set<SecurityId> stay = FamilyState.held(beforeReview(close).holdings().values());
    Set<SecurityId> recoded =
        history.facts.classification().changes(month, close).stream()
            .map(Reclassification::security)
            .filter(stay::contains)
            .filter(FamilyState.held(before(close).holdings().values())::contains)
            .collect(Collectors.toSet());
    Set<String> moved = new TreeSet<>();
    history.changes.stream()
        .filter(change -> change.effective().equals(close) && change.altersMembership())
        .filter(change -> change.grounds().cause() != Cause.REVIEW)
        .filter(change -> recoded.contains(change.security()))
        .forEach(
            change -> moved.add(change.security() + " " + change.index() + " " + change.kind()));
    assertSame(
        "%s, GICS changes of %s".formatted(which, close),
        settled(words(notices.announced().statements()), close),
        settled(moved, close));
  }

  private static void assertSame(String what, Set<String> said, Set<String> done) {
    assertThat(
            Stream.concat(
                said.stream().filter(line -> !done.contains(line)).map("said: "::concat),
                done.stream().filter(line -> !said.contains(line)).map("done: "::concat)))
        .as(what)
        .isEmpty();
  }

  /** What a client has been sent. */
  private static final class Notices {
    private final List<Announced.Told> told = new ArrayList<>();

    Notices(LocalDate day, List<Statement> first) {
      amend(day, first);
    }

    void amend(LocalDate day, List<Statement> projected) {
      announced()
          .amendments(projected, security -> true)
          .forEach(line -> told.add(new Announced.Told(day, line.now())));
    }

    Announced announced() {
      return new Announced(told);
    }
  }

  /** On a day's morning. */
  private Projection ahead(LocalDate day) {
    return projection(before(day), DAYS.previous(day), day);
  }

  private Projection projection(FamilyState state, LocalDate pricedOn, LocalDate knownOn) {
    return new Projection(
        state, history.facts, history.prices, pricedOn, knownOn, pending(state, knownOn));
  }

  private List<PendingReview> pending(FamilyState state, LocalDate day) {
    return history.proposals.stream()
        .filter(
            proposal ->
                !proposal.dates().cutOff().isAfter(state.date())
                    && proposal.dates().implement().isAfter(state.date()))
        .map(
            proposal -> {
              LocalDate announce = proposal.dates().announce();
              return PendingReview.whole(
                  proposal, announce.isAfter(day) ? null : announce, proposal.dates().implement());
            })
        .toList();
  }

  private Projection withOnlyWhatIsPublic(LocalDate day) {
    ReferenceData all = history.facts.data();
    Set<SecurityId> named = new HashSet<>();
    Facts known =
        Facts.of(
            history.facts.family(),
            new ReferenceData(
                all.indexes(),
                new SecurityMaster(
                    market.rows.stream()
                        .filter(row -> named.add(row.id()) || !row.date().isAfter(day))
                        .toList()),
                market.events.stream().filter(event -> isPublic(event, day)).toList(),
                all.memberships(),
                all.fx(),
                all.withholding(),
                all.closures(),
                all.overrides(),
                all.policy()),
            history.facts.timetable().calendars());
    Map<SecurityId, DatedValues> closes = new HashMap<>();
    market.closes.forEach((id, own) -> closes.put(id, DatedValues.of(own.headMap(day))));
    return new Projection(before(day), known, new Prices(closes), day, pending(before(day), day));
  }

  private static boolean isPublic(CorporateEvent event, LocalDate day) {
    return event.announcedOn() == null || !event.announcedOn().isAfter(day);
  }

  private boolean isKnownToLeave(SecurityId security, LocalDate day, LocalDate close) {
    return market.events.stream()
        .anyMatch(
            event ->
                event.security().equals(security)
                    && event.endsListing()
                    && !event.date().isAfter(close)
                    && isPublic(event, day));
  }

  /** Less the lines of securities whose fate waited for the prices of the close itself. */
  private Set<String> settled(Set<String> lines, LocalDate close) {
    Set<String> open = new HashSet<>();
    for (CorporateEvent event : market.events) {
      LocalDate traded = lastTrade(event.security(), close);
      if (event.date().isAfter(close)) {
        continue;
      }
      if (event.terms() instanceof EventTerms.SpinOff spinOff
          && (event.date().isAfter(traded)
              || lastTrade(spinOff.spun(), close).isBefore(event.date()))) {
        open.add(spinOff.spun().value());
      }
      if (event.terms() instanceof EventTerms.Acquisition deal
          && event.date().isAfter(DAYS.previous(close))) {
        open.add(deal.acquirer().value());
      }
      boolean altersShares =
          Set.of(EventType.SPLIT, EventType.BONUS, EventType.RIGHTS, EventType.SPIN_OFF)
              .contains(event.terms().type());
      if (altersShares && event.date().isAfter(traded)) {
        open.add(event.security().value());
      }
    }
    return lines.stream()
        .filter(line -> !open.contains(line.substring(0, line.indexOf(' '))))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private LocalDate lastTrade(SecurityId security, LocalDate before) {
    return market.volumes.get(security).headMap(before, false).descendingMap().entrySet().stream()
        .filter(day -> day.getValue() > 0)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(LocalDate.MIN);
  }

  private Set<String> implemented(LocalDate close) {
    Set<String> lines = new TreeSet<>();
    FamilyState after = before(close.plusDays(1));
    beforeReview(close)
        .holdings()
        .forEach(
            (index, was) -> {
              Map<SecurityId, Holding> now = after.holdings().get(index).bySecurity();
              for (Holding old : was.all()) {
                Holding held = now.get(old.security());
                String outcome =
                    held == null
                        ? "DELETE"
                        : size(held).equals(size(old)) ? "STAY" : "REVISE" + size(held);
                lines.add(old.security() + " " + index + " " + outcome);
              }
              now.values().stream()
                  .filter(held -> !was.bySecurity().containsKey(held.security()))
                  .forEach(held -> lines.add(held.security() + " " + index + " ADD" + size(held)));
            });
    return lines;
  }

  private static Set<String> words(List<Statement> statements) {
    return statements.stream()
        .map(
            said ->
                "%s %s %s%s"
                    .formatted(
                        said.security(),
                        said.index(),
                        said.outcome(),
                        said.size() == null ? "" : size(said.size().shares(), said.size().fif())))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String size(Holding held) {
    return size(held.terms().shares(), held.terms().fif());
  }

  /** The offset keeps half and quarter shares away from the edge of rounding. */
  private static String size(double shares, Fif fif) {
    return String.format(Locale.ROOT, " %.2f at %s", shares + 0.001234, fif);
  }

  private List<Change> changes(LocalDate close, Cause cause) {
    return history.changes.stream()
        .filter(change -> change.effective().equals(close) && change.grounds().cause() == cause)
        .toList();
  }

  private FamilyState before(LocalDate day) {
    return history.states.stream()
        .filter(state -> state.date().isBefore(day))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /** After a day's close and GICS changes. */
  private FamilyState beforeReview(LocalDate day) {
    List<FamilyState> steps =
        history.states.stream().filter(state -> state.date().equals(day)).toList();
    boolean reviewed =
        history.proposals.stream().anyMatch(proposal -> proposal.dates().implement().equals(day));
    return steps.get(steps.size() - (reviewed ? 2 : 1));
  }
}
