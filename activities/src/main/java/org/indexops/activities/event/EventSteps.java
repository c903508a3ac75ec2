package org.indexops.activities.event;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.EventEffect;
import org.indexops.activities.notice.EventWords;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.output.OutputFolder;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.review.AmendmentNotices;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.impact.EventImpact;
import org.indexops.calculation.impact.EventTrial;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.CalendarException;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.event.EventAnnouncement;
import org.indexops.db.event.EventOutline;
import org.indexops.db.event.EventStage;
import org.indexops.templates.EventNotice;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.indexops.workflows.event.EventActivities;
import org.jspecify.annotations.Nullable;

/**
 * Records each announcement of an event, and issues a descriptive notice where one is called for.
 */
public record EventSteps(StepRunner runner, Announcer announcer) implements EventActivities {
  private record Told(
      EventOutline event,
      String stage,
      String status,
      boolean late,
      String effect,
      @Nullable Record notice) {}

  @Override
  public StepOutcome announce(CycleRef event, StepName step) {
    return runner.take(event, step, (context, due) -> announce(context, find(context, due)));
  }

  @Override
  public StepOutcome implement(CycleRef event) {
    return runner.take(
        event, StepName.IMPLEMENT, (context, due) -> implement(context, find(context, due)));
  }

  private StepResult announce(FamilyContext context, EventCase event) {
    EventStage stage = event.news().orElseThrow();
    new AmendmentNotices(announcer, context).beforeClose(event.timetable().today());
    Optional<EventImpact> impact =
        Optional.ofNullable(event.known()).flatMap(known -> impact(context, known));
    boolean late = event.isLate(stage);
    // What cannot be measured may be large. And this near its close, the advance file may come too
    // late.
    boolean describe =
        (event.told() != null && event.told().described())
            || event.outline().isReweighting()
            || event.isLate(EventStage.CONFIRMED)
            || impact
                .map(measured -> measured.needsDescribing(context.facts()))
                .orElse(stage != EventStage.CANCELLED);
    String effect =
        impact.map(measured -> EventEffect.of(event.outline(), measured.changes())).orElse("");
    return tell(
        context,
        new EventAnnouncement(
            context.id(),
            event.outline(),
            event.statusToTell(),
            stage,
            late,
            describe,
            effect,
            context.horizon().now()),
        describe,
        impact);
  }

  private StepResult implement(FamilyContext context, EventCase event) {
    EventAnnouncement confirmed = requireNonNull(event.told());
    EventOutline outline = confirmed.event();
    List<Change> atItsClose =
        context
            .stores()
            .changes()
            .at(
                outline.close().orElseThrow(),
                context.facts().family().indexes().stream().map(IndexDefinition::id).toList(),
                new MembershipChanges(context).parties(outline));
    List<Change> later = new PricedEvents(context).laterChanges(requireNonNull(event.known()));
    List<Change> changes =
        Stream.concat(atItsClose.stream(), later.stream())
            .filter(change -> change.grounds().cause() != Cause.REVIEW)
            .toList();
    String effect = EventEffect.of(outline, changes);
    // A spun-off company, for one, can be judged only at the close.
    boolean describe =
        changes.stream().anyMatch(Change::altersMembership) && !effect.equals(confirmed.effect());
    EventStage stage =
        EventEffect.waitsForReview(outline, changes) ? EventStage.DEFERRED : EventStage.IMPLEMENTED;
    return tell(
        context,
        new EventAnnouncement(
            context.id(),
            outline,
            EventStatus.CONFIRMED,
            stage,
            confirmed.late(),
            confirmed.described() || describe,
            effect,
            context.horizon().now()),
        describe,
        Optional.empty());
  }

  private StepResult tell(
      FamilyContext context,
      EventAnnouncement told,
      boolean describe,
      Optional<EventImpact> impact) {
    context.stores().eventAnnouncements().add(told);
    Record notice =
        describe
            ? describe(context, told, impact.filter(measured -> measured.usd() > 0)).detail()
            : null;
    return new StepResult(
        "event %s %s%s"
            .formatted(told.event().id(), told.stage().code(), told.late() ? ", late" : ""),
        new Told(
            told.event(),
            told.stage().code(),
            told.status().code(),
            told.late(),
            told.effect(),
            notice));
  }

  private StepResult describe(
      FamilyContext context, EventAnnouncement told, Optional<EventImpact> impact) {
    EventOutline event = told.event();
    LocalDate today = context.eventTime().dayAt(told.at());
    Labels labels = new Labels(context.facts(), today);
    // A constituent may take over a company that has no row of its own.
    SecurityId named =
        context.facts().securities().ids().contains(event.security())
            ? event.security()
            : requireNonNull(event.other());
    int number = context.stores().eventAnnouncements().of(context.id(), event.id()).size();
    return announcer.issue(
        context,
        "event-%s-%s-%s".formatted(OutputFolder.safeName(event.id()), number, told.stage().code()),
        today,
        new EventNotice(
            labels.family(),
            event.id(),
            event.type().replace('_', ' '),
            labels.of(named),
            told.stage().code(),
            told.status().code(),
            told.late(),
            today,
            event.date(),
            EventWords.terms(event.type(), event.terms()),
            EventWords.effect(told.effect()),
            impact.map(measured -> measured.usd() / 1e6).orElse(null),
            impact.map(EventImpact::countryShare).orElse(null)));
  }

  /**
   * Empty while terms or prices are missing. The close insists on them; an announcement need not.
   */
  private static Optional<EventImpact> impact(FamilyView context, KnownEvent known) {
    FamilyState state = context.state();
    EventTrial trial =
        new EventTrial(state, context.facts(), context.prices(state.date(), state.date()));
    EventOutline outline = known.outline();
    LocalDate day =
        Optional.ofNullable(outline.date())
            .filter(state.date()::isBefore)
            .orElseGet(() -> DayCalendar.BUSINESS_DAYS.next(state.date()));
    try {
      if (outline.isReweighting()) {
        return Optional.of(trial.ofWeights(day));
      }
      return known.row() == null
          ? Optional.of(trial.ofMembership(outline.security(), day))
          : known
              .row()
              .converted(context.facts().securities(), context.facts().data().fx(), day)
              .flatMap(row -> row.supposing(day))
              .map(event -> trial.of(event, outline.parties()));
    } catch (BadDataException | CalendarException e) {
      return Optional.empty();
    }
  }

  private static EventCase find(FamilyView context, Step step) {
    return new EventCases(context)
        .open().stream()
            .filter(event -> event.id().equals(step.period()))
            .findFirst()
            .orElseThrow();
  }
}
