package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.CalendarViews;
import org.indexops.ops.web.view.TableViews;

/** The calendar, by month or by year. */
public record CalendarPage(TableViews views) {
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

  /** The same step of one or more families, or a closure. */
  public record Mark(String kind, String text, boolean done, List<Link> families) {}

  /** {@code column} counts from Monday, which is 1. */
  public record Day(
      LocalDate date,
      int number,
      int column,
      boolean today,
      List<Mark> marks,
      List<CalendarViews.Entry> holidays) {}

  /** One month's days. */
  public record Grid(String name, String href, List<Day> days) {}

  /** One month, or twelve. */
  public record Body(List<Grid> months, String csv) {}

  public Route route(Console console) {
    return console.page("/calendar", Role.VIEWER, this::page);
  }

  private Page page(Request request) {
    LocalDate today = views.lookup().today();
    Optional<YearMonth> january = request.year("year").map(year -> year.atMonth(1));
    YearMonth first =
        january
            .or(() -> request.query("month").map(month -> Request.month("month", month)))
            .orElse(YearMonth.from(today));
    int span = january.isPresent() ? 12 : 1;
    LocalDate last = first.plusMonths(span - 1L).atEndOfMonth();
    Map<LocalDate, List<CalendarViews.Entry>> entries =
        views.calendar().between(first.atDay(1), last).stream()
            .collect(Collectors.groupingBy(CalendarViews.Entry::date));
    List<Grid> months =
        Stream.iterate(first, month -> month.plusMonths(1))
            .limit(span)
            .map(
                month ->
                    new Grid(
                        MONTH.format(month),
                        "/calendar?month=" + month,
                        month
                            .atDay(1)
                            .datesUntil(month.plusMonths(1).atDay(1))
                            .map(day -> day(day, today, entries.getOrDefault(day, List.of())))
                            .toList()))
            .toList();
    Function<YearMonth, String> href =
        month -> span == 1 ? "/calendar?month=" + month : "/calendar?year=" + month.getYear();
    return Page.of(
            "calendar",
            "/calendar",
            span == 1 ? MONTH.format(first) : String.valueOf(first.getYear()))
        .offering(
            List.of(
                new Link("← Earlier", href.apply(first.minusMonths(span)), false),
                new Link("This month", "/calendar", false),
                new Link("Later →", href.apply(first.plusMonths(span)), false),
                new Link("Whole year", "/calendar?year=" + first.getYear(), false),
                new Link("Subscribe", "/account", false)))
        .with(
            new Body(
                months,
                "/api/v1/calendar?format=csv&from=%s&to=%s".formatted(first.atDay(1), last)));
  }

  private static Day day(LocalDate date, LocalDate today, List<CalendarViews.Entry> entries) {
    List<Mark> marks =
        entries.stream()
            .filter(entry -> !entry.kind().equals("holiday"))
            .collect(
                Collectors.groupingBy(
                    entry -> entry.kind() + entry.what(), LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(CalendarPage::mark)
            .toList();
    return new Day(
        date,
        date.getDayOfMonth(),
        date.getDayOfWeek().getValue(),
        date.equals(today),
        marks,
        entries.stream().filter(entry -> entry.kind().equals("holiday")).toList());
  }

  private static Mark mark(List<CalendarViews.Entry> same) {
    CalendarViews.Entry entry = same.get(0);
    return new Mark(
        entry.kind(),
        entry.cycle() == null
            ? entry.what()
            : Words.of(entry.kind()) + ": " + entry.what().toLowerCase(Locale.ROOT),
        same.stream().allMatch(CalendarViews.Entry::done),
        same.stream()
            .map(CalendarViews.Entry::cycle)
            .filter(Objects::nonNull)
            .map(
                cycle ->
                    new Link(
                        cycle.replaceFirst("^\\w+/(.+?)/[0-9][^/]*", "$1").replace("/", " · "),
                        Links.cycle(cycle).orElse("/calendar"),
                        false))
            .toList());
  }
}
