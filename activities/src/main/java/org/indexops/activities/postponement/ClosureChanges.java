package org.indexops.activities.postponement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.close.ReleaseClose;
import org.indexops.activities.closure.WaitingMarkets;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.closure.ClosureSpan;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.closure.DeclaredClosure;
import org.indexops.db.closure.DeclaredClosureStore;
import org.indexops.db.review.PostponementStore;
import org.jooq.DSLContext;

/**
 * Checks and stores a change to the declared closures. What is said of a published day is final.
 */
record ClosureChanges(DSLContext sql, List<FamilyContext> families, TradingCalendars calendars) {
  static ClosureChanges of(DecisionContext decision) {
    return new ClosureChanges(
        decision.sql(),
        decision.families().all(decision.sql()).stream().filter(FamilyContext::hasCloses).toList(),
        decision.families().calendars());
  }

  /** A market's, by first day. */
  List<DeclaredClosure> standing(Country country) {
    return store().standing().stream()
        .filter(closure -> closure.span().country().equals(country))
        .toList();
  }

  DeclaredClosure covering(Country country, LocalDate day) {
    List<DeclaredClosure> standing = standing(country);
    return standing.stream()
        .filter(closure -> closure.span().covers(day))
        .reduce((earlier, later) -> later)
        .orElseThrow(
            () ->
                new Refusal(
                    "No closure of %s is declared for %s. %s"
                        .formatted(
                            country,
                            day,
                            standing.isEmpty()
                                ? "One in the closures table is changed by loading that file again."
                                : "Its last has it %s."
                                    .formatted(
                                        standing.get(standing.size() - 1).span().describe()))));
  }

  /** Returns what else the operator should know. */
  List<String> declare(ClosureSpan span) {
    requireUnpublished(span.firstDay(), "Expected a later day.");
    add(span);
    return consequences(span.country());
  }

  /** Returns what else the operator should know. */
  List<String> correct(DeclaredClosure closure, ClosureSpan corrected) {
    requireChangeable(
        corrected.country(),
        closure
            .span()
            .firstDifference(corrected)
            .orElseThrow(
                () ->
                    new Refusal(
                        "%s is declared %s already."
                            .formatted(corrected.country(), corrected.describe()))));
    store().withdraw(closure);
    add(corrected);
    return consequences(corrected.country());
  }

  /** Returns what else the operator should know. */
  List<String> withdraw(DeclaredClosure closure) {
    requireChangeable(closure.span().country(), closure.span().firstDay());
    store().withdraw(closure);
    return consequences(closure.span().country());
  }

  private void add(ClosureSpan span) {
    MarketClosures loaded =
        new MarketClosures(
            families.stream()
                .flatMap(context -> context.facts().data().closures().stream())
                .toList(),
            calendars);
    Optional<String> objection = span.objection(loaded, store().all());
    if (objection.isPresent()) {
      throw new Refusal(objection.get());
    }
    store().declare(span);
  }

  private void requireChangeable(Country country, LocalDate from) {
    String advice =
        "That would change %s. For later days, use closure reopen or closure declare."
            .formatted(from);
    requireUnpublished(from, advice);
    for (FamilyView context : families) {
      Refusal.unless(
          from.isAfter(context.lastClosed())
              || new WaitingMarkets(context)
                  .recorded().stream()
                      .noneMatch(part -> part.postponed().country().equals(country)),
          "%s has changes waiting for %s, and is published up to %s. %s",
          context.id(),
          country,
          context.lastClosed(),
          advice);
    }
  }

  /** Another family may close a day while the one that this market is holding up still waits. */
  private void requireUnpublished(LocalDate day, String advice) {
    LocalDate behind =
        families.stream()
            .map(FamilyContext::lastClosed)
            .min(Comparator.naturalOrder())
            .orElse(LocalDate.MIN);
    Refusal.unless(day.isAfter(behind), "Levels are published up to %s. %s", behind, advice);
  }

  private List<String> consequences(Country country) {
    List<String> notes = new ArrayList<>();
    for (FamilyContext context : families) {
      notes.addAll(ReleaseClose.publishReopenedDays(context));
      notes.addAll(voidChoices(context, country));
      notes.addAll(new WaitingMarkets(context).choicesAhead().values());
    }
    return notes;
  }

  /** A choice was made for one disruption, and must not decide a later one. */
  private static List<String> voidChoices(FamilyContext context, Country country) {
    PostponementStore store = context.stores().postponements();
    List<String> notes = new ArrayList<>();
    for (ReviewId review : store.reviewsChosenFor(context.id(), country)) {
      LocalDate planned = context.reviewDates(review).implement();
      if (context.doneOn(review, StepName.IMPLEMENT).isEmpty()
          && store.chosen(context.id(), review, country).isPresent()
          && Stream.of(Closure.Kind.values())
              .noneMatch(kind -> context.closures().strikes(country, planned, kind))) {
        store.voidChoice(context.id(), review, country, planned);
        notes.add(
            "The choice for %s in the %s review of %s is void."
                .formatted(country, review.period(), review.indexIn(context.id())));
      }
    }
    return notes;
  }

  private DeclaredClosureStore store() {
    return new DeclaredClosureStore(sql);
  }
}
