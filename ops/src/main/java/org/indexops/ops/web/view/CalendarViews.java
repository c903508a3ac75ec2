package org.indexops.ops.web.view;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.closure.ClosureSpan;
import org.indexops.calculation.index.CutOffSchedule;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CutOffs;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ScheduledStep;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.access.Role;
import org.indexops.ops.calendar.IndexStep;
import org.indexops.ops.calendar.StepEvents;
import org.indexops.ops.web.access.AccessFilter;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.indexops.ops.web.table.Words;
import org.jspecify.annotations.Nullable;

/** The timetable, with the holidays and closures of the markets that have securities. */
public record CalendarViews(FamilyLookup lookup) {
  private static final List<Param> RANGE =
      List.of(
          Param.query("from", LocalDate.class, "Default: today."),
          Param.query("to", LocalDate.class, "Default: three months on."));

  /** A step of a cycle, or with no cycle a {@code holiday} or a {@code closure} in a country. */
  public record Entry(
      LocalDate date,
      String kind,
      @Nullable String cycle,
      @Nullable String country,
      String what,
      boolean done) {}

  List<TableView<?>> all() {
    return List.of(entries());
  }

  public TableView<Entry> entries() {
    return new TableView<>(
        "/calendar",
        Role.VIEWER,
        "Steps, holidays and closures.",
        RANGE,
        Entry.class,
        request -> {
          LocalDate from = request.date("from").orElseGet(lookup::today);
          LocalDate to = request.date("to").orElse(from.plusMonths(3));
          if (to.isBefore(from) || to.isAfter(from.plusYears(10))) {
            throw new Problem(400, "Expected 'to' within ten years after 'from'.");
          }
          return new MemoryListing<>(Entry.class, between(from, to));
        });
  }

  /** Each family's steps, from a quarter back to a year ahead, as far as the calendars reach. */
  public Route feed() {
    return Route.file(
        AccessFilter.FEED,
        Role.VIEWER,
        "The timetable, for a calendar to subscribe to.",
        List.of(Param.query("token", String.class, "A feed token.")),
        "text/calendar; charset=utf-8",
        request -> {
          LocalDate today = lookup.today();
          LocalDate to =
              Collections.min(
                  List.of(
                      today.plusYears(1),
                      lookup.engine().families().calendars().us().last().minusMonths(2)));
          List<IndexStep> steps =
              lookup.all().stream()
                  .flatMap(
                      context ->
                          Stream.concat(
                                  scheduled(context, today.minusMonths(3), to),
                                  postponed(context, today.minusMonths(3)))
                              .map(step -> line(context, step)))
                  .toList();
          StringWriter text = new StringWriter();
          StepEvents.print(
              steps,
              lookup.engine().configuration().settings().providerName(),
              Instant.now(),
              text);
          request.http().result(text.toString().getBytes(StandardCharsets.UTF_8));
        });
  }

  public List<Entry> between(LocalDate from, LocalDate to) {
    List<FamilyView> families = lookup.all();
    return Stream.concat(
            steps(from, to).stream(),
            families.stream()
                .limit(1)
                .flatMap(
                    context ->
                        Stream.concat(
                            closures(context, from, to), holidays(context.facts(), from, to))))
        .sorted(Comparator.comparing(Entry::date))
        .toList();
  }

  /** A step that is done stands on the day on which it was. */
  public List<Entry> steps(LocalDate from, LocalDate to) {
    List<Entry> entries = new ArrayList<>();
    for (FamilyView context : lookup.all()) {
      Map<Step.Key, Step> done = context.done();
      PostponedSteps postponed = PostponedSteps.of(context, done);
      Stream.concat(
              scheduled(context, from.minusMonths(1), to)
                  .map(step -> done.getOrDefault(step.key(), step)),
              Stream.concat(postponed.dated().stream(), postponed.undated().stream()))
          .filter(step -> !step.date().isBefore(from) && !step.date().isAfter(to))
          .forEach(
              step ->
                  entries.add(
                      new Entry(
                          step.date(),
                          step.kind().code(),
                          context.label(step),
                          step.country() == null ? null : step.country().code(),
                          postponed.undated().contains(step)
                              ? "Awaits a date"
                              : Words.of(step.name().code()),
                          done.containsKey(step.key())
                              || (CutOffs.isEarlier(step.name())
                                  && !step.date().isAfter(context.lastClosed())))));
    }
    return entries.stream().sorted(Comparator.comparing(Entry::date)).toList();
  }

  /** A market is part of the period, so that two markets' events are told apart. */
  private static IndexStep line(FamilyView context, Step step) {
    return new IndexStep(
        step.index() == null ? context.facts().family().root() : context.leadOf(step.review()),
        new ScheduledStep(
            step.kind(),
            step.period() + (step.country() == null ? "" : " " + step.country()),
            step.name(),
            step.date()));
  }

  private static Stream<Step> postponed(FamilyView context, LocalDate from) {
    return PostponedSteps.of(context, context.done()).dated().stream()
        .filter(step -> !step.date().isBefore(from));
  }

  private static Stream<Step> scheduled(FamilyView context, LocalDate from, LocalDate to) {
    Facts facts = context.facts();
    return Stream.concat(
            context.reviews().touching(from, to).stream()
                .flatMap(review -> Step.of(review).stream())
                .filter(step -> !step.date().isBefore(from) && !step.date().isAfter(to)),
            Stream.concat(
                    facts.timetable().steps(facts.family().root(), from, to).stream()
                        .filter(step -> step.kind() != CycleKind.REVIEW),
                    new CutOffSchedule(facts.timetable())
                        .steps(facts.family().root(), from, to).stream())
                .map(Step::of))
        .sorted(Comparator.comparing(Step::date));
  }

  private Stream<Entry> closures(FamilyView context, LocalDate from, LocalDate to) {
    List<ClosureSpan> spans = context.stores().declaredClosures().all();
    Stream<Closure> declared = spans.stream().flatMap(closure -> closure.days(to).stream());
    return Stream.concat(context.facts().data().closures().stream(), declared)
        .distinct()
        .filter(
            closure ->
                !closure.date().isBefore(from)
                    && !closure.date().isAfter(to)
                    && DayCalendar.BUSINESS_DAYS.isOpen(closure.date()))
        .map(
            closure ->
                new Entry(
                    closure.date(),
                    "closure",
                    null,
                    closure.country().code(),
                    closure.country().englishName() + state(closure, spans),
                    false));
  }

  private static String state(Closure day, List<ClosureSpan> declared) {
    if (day.kind() == Closure.Kind.OUTAGE) {
      return ": outage";
    }
    return declared.stream()
            .anyMatch(
                span ->
                    span.untilFurtherNotice()
                        && span.country().equals(day.country())
                        && span.covers(day.date()))
        ? " closed until further notice"
        : " closed";
  }

  private static Stream<Entry> holidays(Facts facts, LocalDate from, LocalDate to) {
    return facts.securities().ids().stream()
        .map(id -> facts.describe(id, to).market())
        .distinct()
        .sorted()
        .flatMap(country -> facts.timetable().calendars().find(country).stream())
        .flatMap(
            calendar ->
                calendar.holidays().keySet().stream()
                    .filter(day -> !day.isBefore(from) && !day.isAfter(to))
                    .map(
                        day ->
                            new Entry(
                                day,
                                "holiday",
                                null,
                                calendar.country().code(),
                                calendar.country().englishName()
                                    + ": "
                                    + calendar.holidayName(day).orElse("market holiday")
                                    + calendar
                                        .projection(day)
                                        .map(days -> " (projected)")
                                        .orElse(""),
                                false)));
  }
}
