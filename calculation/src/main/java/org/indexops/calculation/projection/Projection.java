package org.indexops.calculation.projection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.gics.GicsMonth;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.GicsDates;
import org.indexops.calendars.market.DayCalendar;

/**
 * Takes a family from a published close to a later one, through every change that is known on a
 * day. It runs the closes, GICS months and reviews that will implement them, so a notice cannot
 * differ from the implementation unless something new happens.
 *
 * @param pricedOn the last day whose prices and rates are known; not before the state's
 * @param knownOn the day on which clients are told
 * @param pending the reviews that are selected and not yet implemented
 */
public record Projection(
    FamilyState state,
    Facts facts,
    Prices prices,
    LocalDate pricedOn,
    LocalDate knownOn,
    List<PendingReview> pending) {
  private static final DayCalendar DAYS = DayCalendar.BUSINESS_DAYS;

  /** A family after one close and its GICS changes, and after all the steps of the day before. */
  private record Reached(
      Map<IndexId, Holdings> eve, FamilyState state, Valuation market, Set<SecurityId> unpriced) {}

  public Projection {
    pending = List.copyOf(pending);
  }

  /** At the prices of the state's own close. */
  public Projection(
      FamilyState state,
      Facts facts,
      Prices prices,
      LocalDate knownOn,
      List<PendingReview> pending) {
    this(state, facts, prices, state.date(), knownOn, pending);
  }

  /** What a review will do to the family as it will stand by then. */
  public ProjectedReview of(PendingReview review) {
    if (review.id().isFamilyWide()) {
      return project(review);
    }
    Lineage lineage = facts.family().lineage();
    Facts part = facts.around(review.id());
    return new Projection(
            state.within(part.family()),
            part,
            prices,
            pricedOn,
            knownOn,
            pending.stream().filter(other -> lineage.related(other.id(), review.id())).toList())
        .project(review);
  }

  private ProjectedReview project(PendingReview review) {
    Comparator<PendingReview> order = PendingReview.order(facts.family().lineage());
    LocalDate close = Collections.max(List.of(review.close(), state.date()));
    List<PendingReview> earlier =
        pending.stream()
            .filter(other -> other.announced() && precedes(other, review, order))
            .toList();
    Reached reached =
        reach(close, earlier, Stream.concat(earlier.stream(), Stream.of(review)).toList());
    return ProjectedReview.of(
        new FamilyReview(reached.state(), reached.market()),
        review.part(),
        pricedOn,
        reached.unpriced());
  }

  /** The family after a close and all that comes before a cut-off on that day. */
  FamilyReview atCutOff(LocalDate close) {
    List<PendingReview> earlier =
        pending.stream().filter(review -> !review.close().isAfter(close)).toList();
    if (close.equals(state.date()) && earlier.isEmpty()) {
      return FamilyReview.at(state, facts, prices);
    }
    Reached reached = reach(close, earlier, pending);
    return new FamilyReview(reached.state(), reached.market());
  }

  /** What the changes that are announced for a month end will do. It must still be to come. */
  public ProjectedGics of(GicsDates month) {
    LocalDate close = month.implement();
    List<PendingReview> earlier =
        pending.stream()
            .filter(review -> review.announced() && review.close().isBefore(close))
            .toList();
    Reached reached = reach(close, earlier, pending);
    return ProjectedGics.of(
        reached.eve(),
        reached.state().holdings(),
        reached.market(),
        reached.market().facts().classification().changes(month, knownOn));
  }

  /**
   * Whether a business day brings anything that could alter a projection up to a close: an event
   * that becomes public, or one whose outcome turns on that day's price.
   */
  public static boolean bringsNews(
      Facts facts, LocalDate day, LocalDate close, Predicate<SecurityId> about) {
    LocalDate eve = DAYS.previous(day);
    return Stream.iterate(day, next -> !next.isAfter(close), DAYS::next)
        .flatMap(next -> facts.events().atClose(next).stream())
        .filter(event -> !(event.terms() instanceof EventTerms.Dividend))
        .filter(event -> about.test(event.security()))
        .anyMatch(
            event ->
                (KnownInputs.isPublic(event, day) && !KnownInputs.isPublic(event, eve))
                    || (event.terms() instanceof EventTerms.Rights && !event.date().isAfter(day)));
  }

  /** In words, what is known to happen to a security from one day up to a close. */
  public String news(SecurityId security, LocalDate from, LocalDate close) {
    LocalDate eve = from.minusDays(1);
    List<String> news = new ArrayList<>();
    Stream<CorporateEvent> origins =
        facts.events().spinOffs(close).stream()
            .filter(event -> event.spunOff().equals(Optional.of(security)))
            .filter(
                event ->
                    event.date().isAfter(eve)
                        || facts.securities().knownOn(security, eve).isEmpty());
    for (CorporateEvent event :
        Stream.concat(origins, facts.events().involving(security, eve, close).stream()).toList()) {
      if (!(event.terms() instanceof EventTerms.Dividend) && KnownInputs.isPublic(event, knownOn)) {
        news.add("%s on %s".formatted(event.label(), event.close()));
      }
    }
    Optional<Gics> code = facts.classification().expected(security, knownOn, close);
    Optional<Gics> before = facts.classification().inForce(security, eve);
    if (code.isPresent() && before.isPresent() && !code.equals(before)) {
      news.add("new GICS code " + code.get());
    }
    return news.isEmpty() ? "Follows from other changes since then" : String.join("; ", news);
  }

  /** The parts of one review that share a close are not each other's past. */
  private static boolean precedes(
      PendingReview other, PendingReview review, Comparator<PendingReview> order) {
    return other.id().equals(review.id())
        ? other.close().isBefore(review.close())
        : order.compare(other, review) < 0;
  }

  /**
   * An event that its close would refuse is left out, since there is time to correct it. It must
   * not keep today's notices and files from clients.
   */
  private Reached reach(LocalDate close, List<PendingReview> reviews, List<PendingReview> open) {
    SecurityMaster securities = KnownInputs.securities(facts.securities(), knownOn, close);
    List<CorporateEvent> events = KnownInputs.events(facts, knownOn, close);
    try {
      return run(securities, events, close, reviews, open);
    } catch (BadDataException refused) {
      Map<Boolean, List<CorporateEvent>> ahead =
          events.stream()
              .sorted(Comparator.comparing(CorporateEvent::date))
              .collect(Collectors.partitioningBy(event -> event.date().isAfter(pricedOn)));
      return withWorkable(
          new ArrayList<>(requireNonNull(ahead.get(false))),
          requireNonNull(ahead.get(true)),
          tried -> run(securities, tried, close, reviews, open));
    }
  }

  /** Adds to {@code kept} those of the doubted events that can be applied, by halving them. */
  private static Reached withWorkable(
      List<CorporateEvent> kept,
      List<CorporateEvent> doubted,
      Function<List<CorporateEvent>, Reached> run) {
    Reached reached = run.apply(kept);
    Deque<List<CorporateEvent>> groups = new ArrayDeque<>(List.of(doubted));
    while (!groups.isEmpty()) {
      List<CorporateEvent> group = groups.pop();
      try {
        reached = run.apply(Stream.concat(kept.stream(), group.stream()).toList());
        kept.addAll(group);
      } catch (BadDataException refused) {
        if (group.size() > 1) {
          groups.push(group.subList(group.size() / 2, group.size()));
          groups.push(group.subList(0, group.size() / 2));
        }
      }
    }
    return reached;
  }

  private Reached run(
      SecurityMaster securities,
      List<CorporateEvent> events,
      LocalDate close,
      List<PendingReview> reviews,
      List<PendingReview> open) {
    Facts known = KnownInputs.facts(facts, securities, events, pricedOn);
    AssumedPrices assumed = AssumedPrices.of(known, prices, pricedOn, close, additions(open));
    DailyClose days =
        new DailyClose(
                known,
                assumed.prices(),
                state,
                anyLevels(),
                open.stream().map(review -> review.part().proposal()).toList())
            .withoutOverlays()
            .withoutSlices();
    Map<IndexId, Holdings> eve = state.holdings();
    for (LocalDate day = state.date(); !day.isAfter(close); day = DAYS.next(day)) {
      if (day.isAfter(state.date())) {
        eve = days.holdings();
        days.close();
      }
      afterClose(days, day, known, assumed.prices(), reviews);
    }
    FamilyState reached = days.state();
    return new Reached(
        eve, reached, reached.valuation(known, assumed.prices()), assumed.unpriced());
  }

  /** A month's GICS changes do nothing more if the state has had them already. */
  private void afterClose(
      DailyClose days, LocalDate day, Facts known, Prices assumed, List<PendingReview> reviews) {
    GicsDates month = known.timetable().gicsSchedule().dates(YearMonth.from(day));
    if (month.implement().equals(day)
        && known.timetable().steps(known.family().root(), day, day).stream()
            .anyMatch(step -> step.kind() == CycleKind.GICS)) {
      FamilyState closed = days.state();
      List<Reclassification> changes = known.classification().changes(month, day);
      days.rebalance(
          new GicsMonth(closed, closed.valuation(known, assumed), changes).implement().holdings());
    }
    FamilyState reviewed = null;
    for (PendingReview review : reviews) {
      if (Collections.max(List.of(review.close(), state.date())).equals(day)) {
        FamilyState before = reviewed == null ? days.state() : reviewed;
        Map<IndexId, Holdings> after =
            FamilyReview.at(before, known, assumed).implement(review.part().asPreview()).holdings();
        // A derived index takes only what its parent holds, so the marks stand.
        reviewed = review.id().isFamilyWide() ? null : new FamilyState(day, after, before.marks());
        if (reviewed == null) {
          days.rebalance(after);
        }
      }
    }
    if (reviewed != null) {
      days.rebalance(reviewed.holdings());
    }
  }

  private Map<SecurityId, LocalDate> additions(List<PendingReview> reviews) {
    Map<SecurityId, LocalDate> additions = new HashMap<>();
    for (PendingReview review : reviews) {
      for (IndexId index : review.part().proposal().decisions().keySet()) {
        review
            .part()
            .due(index, Decision.Verdict.ADD)
            .forEach(decision -> additions.putIfAbsent(decision.security(), review.close()));
      }
    }
    return additions;
  }

  /** Holdings never depend on levels. */
  private List<Level> anyLevels() {
    return facts.family().indexes().stream()
        .flatMap(
            index ->
                index.currencies().stream()
                    .map(series -> new Level(index.id(), state.date(), series, 1, 1, 1, null)))
        .toList();
  }
}
