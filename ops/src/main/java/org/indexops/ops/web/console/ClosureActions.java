package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.closure.DeclaredClosure;
import org.indexops.db.closure.DeclaredClosureStore;
import org.indexops.ops.web.http.Request;

/** The buttons for closed markets, with the likeliest market and day filled in. */
record ClosureActions(Request request, FamilyBooks books) {
  List<Link> declare(LocalDate day) {
    return named("closure declare", Map.of("date", day.toString()));
  }

  /** One for each market that is closed until further notice. */
  List<Link> reopen(Predicate<Country> wanted) {
    List<DeclaredClosure> closed =
        new DeclaredClosureStore(books.sql())
            .all().stream()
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

  /** The market is filled in if there is only one. */
  List<Link> choose(YearMonth period, List<Country> disrupted) {
    return disrupted.isEmpty()
        ? List.of()
        : named(
            "closure choose",
            Map.of(
                "index",
                books.id().value(),
                "period",
                period.toString(),
                "country",
                disrupted.size() == 1 ? disrupted.get(0).code() : ""));
  }

  private LocalDate firstDayBack(DeclaredClosure closure) {
    DayCalendar weekdays = DayCalendar.BUSINESS_DAYS;
    return Collections.max(
        List.of(
            weekdays.next(closure.firstDay()),
            weekdays.next(books.lastClosed()),
            weekdays.nextOrSame(books.today())));
  }

  private List<Link> named(String name, Map<String, String> known) {
    return new Actions(request, known).among(verb -> verb.name().equals(name));
  }
}
