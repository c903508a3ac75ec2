package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.closure.ClosureSpan;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.ops.web.http.Request;

/** The buttons for closed markets, with the likeliest market and day filled in. */
record ClosureActions(Request request, FamilyView context) {
  List<Link> declare(LocalDate day) {
    return named("closure declare", Map.of("date", day.toString()));
  }

  /** One for each market that is closed until further notice. */
  List<Link> reopen(Predicate<Country> wanted) {
    List<ClosureSpan> closed =
        context.stores().declaredClosures().all().stream()
            .filter(closure -> closure.untilFurtherNotice() && wanted.test(closure.country()))
            .toList();
    return closed.stream()
        .flatMap(
            closure ->
                named(
                        "closure reopen",
                        Map.of(
                            "country",
                            closure.country().code(),
                            "date",
                            firstDayBack(closure).toString()))
                    .stream()
                    .map(
                        link ->
                            closed.size() == 1
                                ? link
                                : new Link(
                                    "Reopen " + closure.country().englishName(),
                                    link.href(),
                                    false)))
        .toList();
  }

  /** For each declared closure that has a day still to be published. */
  List<Link> change(Predicate<Country> wanted) {
    LocalDate unpublished = context.lastClosed().plusDays(1);
    List<Link> links = new ArrayList<>();
    for (ClosureSpan closure : context.stores().declaredClosures().all()) {
      boolean ahead = !closure.firstDay().isBefore(unpublished);
      boolean current =
          closure.untilFurtherNotice()
              || (closure.reopensOn() != null && !closure.reopensOn().isBefore(unpublished));
      if (wanted.test(closure.country()) && (ahead || current)) {
        Map<String, String> known =
            Map.of("country", closure.country().code(), "date", closure.firstDay().toString());
        Stream.concat(
                named("closure correct", known).stream(),
                ahead ? named("closure withdraw", known).stream() : Stream.empty())
            .forEach(
                link ->
                    links.add(
                        new Link(
                            link.label() + " of " + closure.country().englishName(),
                            link.href(),
                            false)));
      }
    }
    return links;
  }

  /** The market is filled in if there is only one. */
  List<Link> choose(ReviewId review, List<Country> disrupted) {
    return disrupted.isEmpty()
        ? List.of()
        : named(
            "closure choose",
            Map.of(
                "index",
                review.indexIn(context.id()).value(),
                "period",
                review.period().toString(),
                "country",
                disrupted.size() == 1 ? disrupted.get(0).code() : ""));
  }

  private LocalDate firstDayBack(ClosureSpan closure) {
    DayCalendar weekdays = DayCalendar.BUSINESS_DAYS;
    MarketClosures closures =
        new MarketClosures(
            context.facts().data().closures(), context.facts().timetable().calendars());
    DayCalendar trading = day -> weekdays.isOpen(day) && !closures.isShut(closure.country(), day);
    return trading.nextOrSame(
        Collections.max(
            List.of(
                closure.firstDay().plusDays(1),
                context.lastClosed().plusDays(1),
                context.today())));
  }

  private List<Link> named(String name, Map<String, String> known) {
    return new Actions(request, known).among(verb -> verb.name().equals(name));
  }
}
