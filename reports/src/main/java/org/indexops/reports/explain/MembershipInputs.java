package org.indexops.reports.explain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.replay.ClosedSpan;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.evidence.Provenance;
import org.indexops.db.evidence.QuoteSources;
import org.indexops.db.input.Inputs;

/** The input rows about a security, as one review or one close saw them. */
record MembershipInputs(FamilyView context, SecurityId security) {
  List<Evidence> atCutOff(ScheduledReview review) {
    return seenBy(
        "For the review of " + review.id().period(),
        new Provenance(context.sql(), context.id()).byProposal(review.id()).batch(),
        review.dates().cutOff());
  }

  /** For a move that no review made. Those of the day asked about are given by {@link #atClose}. */
  List<Evidence> behind(MembershipExplanation.Move move, LocalDate asked) {
    return move.effective().equals(asked)
        ? List.of()
        : seenBy(
            move.kind() == Change.Kind.ADD ? "At its addition" : "At its deletion",
            ClosedSpan.current(context, DayCalendar.BUSINESS_DAYS.previousOrSame(move.effective()))
                .end()
                .batch(),
            move.effective());
  }

  /** With its spells in the index and its events, up to that close. */
  List<Evidence> atClose(IndexId index, FamilyView then, Valuation market) {
    LocalDate day = market.day();
    Inputs known = context.stores().referenceData().inputs(then.batch());
    List<Evidence> evidence = new ArrayList<>(valued(then, known, market));
    // Later spells and later ends may not be announced yet.
    known.memberships().stream()
        .filter(
            spell ->
                spell.row().index().equals(index)
                    && spell.row().security().equals(security)
                    && !spell.row().added().isAfter(day))
        .map(spell -> Evidence.ofMembership(spell, day))
        .forEach(evidence::add);
    known.events().stream()
        .filter(
            event ->
                security.equals(event.row().security()) || security.equals(event.row().other()))
        .filter(
            event ->
                event.row().type() != EventType.DIVIDEND
                    && event
                        .row()
                        .confirmed()
                        .filter(confirmed -> !confirmed.date().isAfter(day))
                        .isPresent())
        .map(event -> Evidence.ofEvent(event, then.facts().data()))
        .forEach(evidence::add);
    return evidence;
  }

  private List<Evidence> seenBy(String occasion, long batch, LocalDate day) {
    FamilyView seen = context.asOf(batch);
    Valuation market =
        Valuation.of(
            day, seen.facts(), context.stores().prices().window(batch, day, day), Marks.NONE);
    return valued(seen, context.stores().referenceData().inputs(batch), market).stream()
        .map(row -> new Evidence(occasion + ". " + row.fact(), row.source()))
        .toList();
  }

  /** Its row, its price, and the rate that turned that into US dollars. */
  private List<Evidence> valued(FamilyView seen, Inputs inputs, Valuation market) {
    List<Evidence> evidence = new ArrayList<>();
    inputs.securities().stream()
        .filter(row -> row.row().id().equals(security) && !row.row().date().isAfter(market.day()))
        .max(Comparator.comparing(row -> row.row().date()))
        .map(Evidence::ofSecurity)
        .ifPresent(evidence::add);
    QuoteSources sources = new QuoteSources(context.sql(), seen.batch());
    Optional.of(security)
        .filter(seen.facts().securities().ids()::contains)
        .flatMap(market::findQuote)
        .ifPresent(
            quote -> {
              price(sources, quote).ifPresent(evidence::add);
              rate(sources, quote.currency().major(), market).ifPresent(evidence::add);
            });
    return evidence;
  }

  private Optional<Evidence> price(QuoteSources sources, Quote quote) {
    return Optional.ofNullable(sources.prices(Map.of(security, quote)).get(security))
        .map(
            line ->
                new Evidence(
                    "Close of %s: %s %s"
                        .formatted(quote.date(), Evidence.plain(quote.price()), quote.currency()),
                    line));
  }

  private static Optional<Evidence> rate(
      QuoteSources sources, CurrencyCode currency, Valuation market) {
    FxRates fx = market.facts().data().fx();
    if (currency.equals(CurrencyCode.USD) || !fx.has(currency, market.day())) {
      return Optional.empty();
    }
    double perUsd = market.perUsd(currency);
    return sources
        .rate(currency, market.day(), perUsd)
        .map(
            line ->
                new Evidence(
                    "Exchange rate of %s: %s %s per USD"
                        .formatted(
                            fx.carriedFrom(currency, market.day()).orElse(market.day()),
                            Evidence.plain(perUsd),
                            currency),
                    line));
  }
}
