package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.GicsDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.view.EventViews;
import org.indexops.ops.web.view.TableViews;

/** One family's GICS month. A viewer gets its dates and its notices. */
public record GicsPage(TableViews views) {
  /** The month's steps. */
  public record Body(List<ReviewTimeline.Stage> timeline) {}

  public Route route(Console console) {
    return console.page("/gics/{index}/{period}", Role.VIEWER, this::page);
  }

  private Page page(Request request) {
    FamilyTimeline context = views.lookup().context(request);
    GicsDates dates = EventViews.month(context.facts(), request);
    Map<Step.Key, Step> done = context.done();
    BiFunction<StepName, LocalDate, ReviewTimeline.Stage> stage =
        (name, day) ->
            new ReviewTimeline.Stage(
                switch (name) {
                  case ANNOUNCE_FIRST -> "First notice";
                  case ANNOUNCE_SECOND -> "Second notice";
                  default -> "Implement";
                },
                done.containsKey(
                        new Step.Key(CycleKind.GICS, dates.period().toString(), null, name))
                    ? "done"
                    : "upcoming",
                day.toString(),
                "Automatic",
                null);
    return Page.of("gics", "/events", context.facts().family().root().name())
        .lead(
            DateTimeFormatter.ofPattern("MMMM yyyy 'GICS changes'", Locale.ENGLISH)
                .format(dates.period()))
        .with(
            new Body(
                List.of(
                    stage.apply(StepName.ANNOUNCE_FIRST, dates.first()),
                    stage.apply(StepName.ANNOUNCE_SECOND, dates.second()),
                    stage.apply(StepName.IMPLEMENT, dates.implement()))))
        .showing(
            Tabs.of(
                request,
                new Tabs.Tab("Changes", views.events().gicsChangesOfMonth()),
                new Tabs.Tab("Notices", views.events().gicsNotices())));
  }
}
