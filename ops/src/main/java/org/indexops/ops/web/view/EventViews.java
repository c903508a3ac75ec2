package org.indexops.ops.web.view;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indexops.activities.event.AdvanceFileRow;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.EventAnnouncementDays;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.GicsDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.access.Role;
import org.indexops.db.query.EventQueries;
import org.indexops.db.query.PublishedQueries;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;

/** Corporate events and the monthly GICS changes. */
public record EventViews(FamilyLookup lookup) {
  /** One family's month. */
  public record GicsMonthLine(
      String cycle,
      String state,
      LocalDate firstNotice,
      LocalDate secondNotice,
      LocalDate implement) {}

  /** A security's new code. */
  public record GicsChangeLine(
      String month, String securityId, String name, String from, String to, LocalDate announce) {}

  List<TableView<?>> all() {
    return List.of(
        events(),
        announced(),
        advanceFile(),
        gicsMonths(),
        gicsChanges(),
        gicsChangesOfMonth(),
        gicsNotices());
  }

  public TableView<EventQueries.EventLine> events() {
    return new TableView<>(
        "/events",
        Role.OPERATOR,
        "Every corporate event that is loaded, announced or not.",
        List.of(),
        EventQueries.EventLine.class,
        request -> new EventQueries(lookup.sql()).loaded());
  }

  public TableView<EventQueries.AnnouncedLine> announced() {
    return new TableView<>(
        "/events/announced",
        Role.OPERATOR,
        "What each family's clients were told about each event.",
        List.of(),
        EventQueries.AnnouncedLine.class,
        request -> new EventQueries(lookup.sql()).announced());
  }

  public TableView<AdvanceFileRow> advanceFile() {
    return new TableView<>(
        "/events/advance",
        Role.OPERATOR,
        "Each family's advance events file, as its clients were given it.",
        List.of(
            Param.query(
                "date",
                LocalDate.class,
                "The last file on or before this day. Default: the last of all.")),
        AdvanceFileRow.class,
        request ->
            new MemoryListing<>(
                AdvanceFileRow.class,
                new EventQueries(lookup.sql())
                        .lastFiles(
                            EventAnnouncementDays.ADVANCE_FILE,
                            request.date("date").orElseGet(() -> lookup.today().plusDays(1)))
                        .stream()
                        .flatMap(file -> AdvanceFileRow.of(file).stream())
                        .toList()));
  }

  public TableView<GicsMonthLine> gicsMonths() {
    return new TableView<>(
        "/gics/months",
        Role.VIEWER,
        "Each GICS month's dates. Its changes are in its notices.",
        List.of(),
        GicsMonthLine.class,
        request ->
            new MemoryListing<>(
                GicsMonthLine.class,
                lookup.all().stream()
                    .flatMap(EventViews::months)
                    .sorted(Comparator.comparing(GicsMonthLine::implement).reversed())
                    .toList()));
  }

  public TableView<GicsChangeLine> gicsChanges() {
    return new TableView<>(
        "/gics/changes",
        Role.OPERATOR,
        "Month-end GICS changes of the past year, and those still to be announced.",
        List.of(),
        GicsChangeLine.class,
        request ->
            new MemoryListing<>(
                GicsChangeLine.class,
                lookup.all().stream()
                    .filter(FamilyView::hasCloses)
                    .limit(1)
                    .flatMap(EventViews::changes)
                    .toList()));
  }

  public TableView<GicsChangeLine> gicsChangesOfMonth() {
    return new TableView<>(
        "/gics/{index}/{period}/changes",
        Role.OPERATOR,
        "The month's new codes, announced or not, and held by this family or not.",
        List.of(),
        GicsChangeLine.class,
        request -> {
          FamilyTimeline context = lookup.context(request);
          return new MemoryListing<>(
              GicsChangeLine.class,
              changes(context.facts(), month(context.facts(), request)).toList());
        });
  }

  public TableView<PublishedQueries.NoticeLine> gicsNotices() {
    return new TableView<>(
        "/gics/{index}/{period}/notices",
        Role.VIEWER,
        "The month's notices that have been issued.",
        List.of(),
        PublishedQueries.NoticeLine.class,
        request -> {
          FamilyTimeline context = lookup.context(request);
          return lookup
              .published()
              .notices(
                  context.id(), "gics-%s-".formatted(month(context.facts(), request).period()));
        });
  }

  public static GicsDates month(Facts facts, Request request) {
    YearMonth period = Request.month("period", request.path("period"));
    IndexDefinition root = facts.family().root();
    if (facts.timetable().steps(root, period.atDay(1), period.atEndOfMonth()).stream()
        .noneMatch(step -> step.kind() == CycleKind.GICS)) {
      throw Problem.notFound("GICS month %s for %s".formatted(period, facts.family().id()));
    }
    return facts.timetable().gicsSchedule().dates(period);
  }

  private static Stream<GicsMonthLine> months(FamilyTimeline context) {
    Set<Step.Key> done = context.done().keySet();
    return context.scheduled(CycleKind.GICS).stream()
        .filter(step -> !step.date().isAfter(context.lastClosed().plusMonths(1)))
        .map(Step::month)
        .distinct()
        .map(
            month -> {
              GicsDates dates = context.facts().timetable().gicsSchedule().dates(month);
              Function<StepName, Step> step =
                  name -> new Step(CycleKind.GICS, month.toString(), null, name, dates.implement());
              String state =
                  done.contains(step.apply(StepName.IMPLEMENT).key())
                      ? "implemented"
                      : done.contains(step.apply(StepName.ANNOUNCE_FIRST).key())
                          ? "announced"
                          : "scheduled";
              return new GicsMonthLine(
                  context.label(step.apply(StepName.IMPLEMENT)),
                  state,
                  dates.first(),
                  dates.second(),
                  dates.implement());
            });
  }

  private static Stream<GicsChangeLine> changes(FamilyTimeline context) {
    Facts facts = context.facts();
    return Stream.iterate(
            YearMonth.from(context.lastClosed()).plusMonths(1), month -> month.minusMonths(1))
        .limit(13)
        .flatMap(month -> changes(facts, facts.timetable().gicsSchedule().dates(month)));
  }

  private static Stream<GicsChangeLine> changes(Facts facts, GicsDates dates) {
    return facts.classification().changes(dates, dates.second()).stream()
        .map(
            change ->
                new GicsChangeLine(
                    dates.period().toString(),
                    change.security().value(),
                    facts.describe(change.security(), change.announced()).name(),
                    change.from().code(),
                    change.to().code(),
                    change.announced()));
  }
}
