package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.closure.SuspendedPart;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.closure.ClosureSpan;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.review.ReviewState;
import org.indexops.calendars.market.Country;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.CycleWords;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Words;

/** Closed markets, and the changes of reviews that wait for a market or a suspended security. */
record Interruptions(Request request, FamilyView context, LocalDate today) {
  /** Markets are the same for every family, so any one gives them. */
  List<TodayPage.Matter> closedMarkets(LocalDate until) {
    List<ClosureSpan> declared = context.stores().declaredClosures().all();
    Stream<TodayPage.Matter> spans =
        declared.stream()
            .filter(span -> span.covers(today) || span.firstDay().isAfter(today))
            .map(
                span ->
                    market(
                        span.country(),
                        span.kind(),
                        Words.of(span.describe()) + ".",
                        span.untilFurtherNotice()
                            ? new ClosureActions(request, context).reopen(span.country()::equals)
                            : List.of()));
    Stream<TodayPage.Matter> loaded =
        context.facts().data().closures().stream()
            .filter(day -> !day.date().isBefore(today) && !day.date().isAfter(until))
            .filter(
                day ->
                    declared.stream()
                        .noneMatch(
                            span ->
                                span.country().equals(day.country()) && span.covers(day.date())))
            .sorted(Comparator.comparing(Closure::date))
            .collect(
                Collectors.groupingBy(
                    day -> Map.entry(day.country(), day.kind()),
                    LinkedHashMap::new,
                    Collectors.mapping(day -> day.date().toString(), Collectors.joining(", "))))
            .entrySet()
            .stream()
            .map(
                days ->
                    market(
                        days.getKey().getKey(),
                        days.getKey().getValue(),
                        "On " + days.getValue() + ".",
                        List.of()));
    return Stream.concat(spans, loaded).toList();
  }

  List<TodayPage.Matter> waitingChanges(NextReviews reviews) {
    Stream<TodayPage.Matter> markets =
        reviews.waitingMarkets().entrySet().stream()
            .map(
                waiting ->
                    review(
                        waiting.getKey(),
                        ReviewState.PARTLY_IMPLEMENTED.code(),
                        "Its changes in %s are postponed."
                            .formatted(
                                waiting.getValue().stream()
                                    .map(Country::englishName)
                                    .collect(Collectors.joining(" and ")))));
    Stream<TodayPage.Matter> securities =
        SuspendedPart.open(context, reviews.done()).stream()
            .filter(part -> request.caller().insider() || part.told().isPresent())
            .map(
                part ->
                    review(
                        part.review(),
                        "suspended",
                        "The changes to %s (%s) %s."
                            .formatted(
                                context
                                    .facts()
                                    .describe(part.own().security(), part.own().planned())
                                    .name(),
                                part.own().security(),
                                part.confirmedDay(reviews.done())
                                    .map(day -> "take effect at the close of " + day)
                                    .orElseGet(
                                        () ->
                                            "wait until it trades again, and are cancelled if it is still suspended on "
                                                + part.rule().limit()))));
    return Stream.concat(markets, securities).toList();
  }

  private TodayPage.Matter review(ReviewId review, String state, String detail) {
    String label = context.label(review);
    return new TodayPage.Matter(
        CycleWords.of(label), Links.cycle(label).orElse(null), state, detail, null, "", List.of());
  }

  private static TodayPage.Matter market(
      Country country, Closure.Kind kind, String detail, List<Link> actions) {
    return new TodayPage.Matter(
        country.englishName(),
        "/calendar",
        kind == Closure.Kind.OUTAGE ? "outage" : "closed",
        detail,
        null,
        "",
        actions);
  }
}
