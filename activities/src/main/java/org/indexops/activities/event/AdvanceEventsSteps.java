package org.indexops.activities.event;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.daily.DailyFiles;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.gics.GicsNotices;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.EventAnnouncementDays;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.activities.review.AmendmentNotices;
import org.indexops.activities.step.StepRunner;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.event.EventAnnouncement;
import org.indexops.db.event.EventOutline;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.indexops.workflows.daily.AdvanceEventsActivities;

/**
 * Lists the events that are announced and still to come, those that have just ended, and
 * constituents' dividends and splits.
 */
public record AdvanceEventsSteps(StepRunner runner, Announcer announcer)
    implements AdvanceEventsActivities {
  private static final List<String> HEADER =
      List.of(
          "event_id",
          "security_id",
          "type",
          "status",
          "stage",
          "late",
          "announced",
          "date",
          "terms",
          "effect");

  @Override
  public StepOutcome publish(CycleRef cycle) {
    return runner.take(
        cycle,
        StepName.PUBLISH,
        (context, step) -> publish(context, LocalDate.parse(step.period())));
  }

  private StepResult publish(FamilyContext context, LocalDate day) {
    new CloseEventCheck(context).alertOnUnconfirmed(day);
    LocalDate today = FamilyProjection.speakingDay(context, day);
    new GicsNotices(announcer, context)
        .whereUnscheduled(day, () -> FamilyProjection.on(context, today));
    new AmendmentNotices(announcer, context).beforeClose(today);
    ZonedTime time = context.eventTime();
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(day);
    DailyFiles files = new DailyFiles(context.stores(), day);
    files.add(
        EventAnnouncementDays.ADVANCE_FILE,
        HEADER,
        csv -> {
          for (EventAnnouncement told :
              context.stores().eventAnnouncements().openOrEndedSince(context.id(), time.on(eve))) {
            EventOutline event = told.event();
            csv.row(
                event.id(),
                event.security(),
                event.type(),
                told.status(),
                told.stage(),
                told.late(),
                time.dayAt(told.at()),
                event.date(),
                event.terms(),
                told.effect());
          }
          for (KnownEvent known : new EventCases(context).routine(eve)) {
            EventOutline event = known.outline();
            if (known.publicFrom().filter(day::isBefore).isEmpty()
                || event.close().equals(Optional.of(day))) {
              csv.row(
                  event.id(),
                  event.security(),
                  event.type(),
                  known.status(),
                  null,
                  null,
                  known.publicFrom().orElse(null),
                  event.date(),
                  event.terms(),
                  null);
            }
          }
        });
    return files.result();
  }
}
