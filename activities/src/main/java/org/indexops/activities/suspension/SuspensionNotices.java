package org.indexops.activities.suspension;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.indexops.activities.closure.SuspendedPart;
import org.indexops.activities.daily.LiveDays;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.output.OutputFolder;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.activities.projection.PendingReviews;
import org.indexops.calculation.closure.OwnDates;
import org.indexops.calculation.closure.SuspendedChanges;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.market.OwnDate;
import org.indexops.calculation.projection.PendingReview;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.review.SuspensionNoticeStore;
import org.indexops.templates.SuspensionNotice;
import org.jspecify.annotations.Nullable;

/** Keeps what clients have been told about suspended securities' review changes true. */
record SuspensionNotices(FamilyContext context, Announcer announcer) {
  private static final DayCalendar DAYS = DayCalendar.BUSINESS_DAYS;

  /** Any earlier, too many would trade again in time. */
  private static final int DAYS_OF_WARNING = 2;

  /** For a live family, whatever the time of day. History is told by its own steps. */
  void bringUpToDate() {
    if (!context.facts().family().edition().procedure().waitsForSuspensions()
        || !LiveDays.haveBegun(context)) {
      return;
    }
    Map<Step.Key, Step> done = context.done();
    for (SuspendedPart part : SuspendedPart.open(context, done)) {
      LocalDate told = part.told().map(SuspensionNoticeStore.Told::implement).orElse(null);
      if (part.taken(done, StepName.CONFIRM).isPresent()
          && !Objects.equals(told, part.confirmedDay(done).orElse(null))) {
        LocalDate implement =
            part.rule().outcome(context.lastClosed()) instanceof SuspendedChanges.Resumes resumes
                ? resumes.implement()
                : null;
        audit(dated(part, implement, context.today()));
      }
    }
    new PendingReviews(context, done)
        .after(context.lastClosed()).stream()
            .filter(
                review -> review.announced() && !review.postponed() && review.id().isFamilyWide())
            .filter(review -> review.close().isAfter(context.lastClosed()))
            .filter(
                review ->
                    !review.close().isAfter(DAYS.shift(context.lastClosed(), DAYS_OF_WARNING)))
            .forEach(this::warnAhead);
  }

  /** Gives the new date, or says with null that there is none. */
  StepResult dated(SuspendedPart part, @Nullable LocalDate implement, LocalDate day) {
    return issue(
        part,
        implement == null ? SuspensionNotice.Stage.POSTPONED : SuspensionNotice.Stage.CONFIRMED,
        implement,
        null,
        day);
  }

  StepResult cancelled(SuspendedPart part, String why, LocalDate day) {
    return issue(part, SuspensionNotice.Stage.CANCELLED, null, why, day);
  }

  /** Funds trade at the review's close, so its own notice would come too late for them. */
  private void warnAhead(PendingReview review) {
    boolean news =
        context.facts().events().suspensions().on(review.close()).stream()
            .anyMatch(
                event ->
                    context
                        .stores()
                        .suspensionNotices()
                        .latest(review.id().period(), event.security())
                        .isEmpty());
    if (news) {
      ProjectedReview projected =
          FamilyProjection.around(context, review.id(), context.today()).of(review);
      new OwnDates(projected.review(), review.part())
          .among(List.of()).stream()
              .map(own -> new SuspendedPart(context, own))
              .filter(part -> part.told().isEmpty())
              .forEach(
                  part ->
                      audit(
                          issue(
                              part, SuspensionNotice.Stage.EXPECTED, null, null, context.today())));
    }
  }

  private StepResult issue(
      SuspendedPart part,
      SuspensionNotice.Stage stage,
      @Nullable LocalDate implement,
      @Nullable String why,
      LocalDate day) {
    OwnDate own = part.own();
    LocalDate closed = context.lastClosed();
    context
        .stores()
        .suspensionNotices()
        .add(own.review(), own.security(), new SuspensionNoticeStore.Told(closed, implement));
    LocalDate close =
        Objects.requireNonNullElse(implement, Collections.max(List.of(own.planned(), closed)));
    List<Change> changes =
        FamilyProjection.around(context, part.review(), day)
            .of(
                new PendingReview(
                    part.implementation(), close, true, stage != SuspensionNotice.Stage.EXPECTED))
            .result()
            .changes();
    Labels labels = new Labels(context.facts(), day);
    String name =
        "suspension-%s-%s-%s"
            .formatted(
                own.review(),
                OutputFolder.safeName(own.security().value()),
                stage.name().toLowerCase(Locale.ROOT));
    return announcer.issue(
        context,
        context.stores().notices().unusedName(context.id(), name),
        day,
        new SuspensionNotice(
            labels.family(),
            own.review(),
            labels.of(own.security()),
            stage,
            day,
            own.planned(),
            part.rule().limit(),
            implement,
            why,
            changes.stream()
                .filter(change -> change.security().equals(own.security()))
                .map(
                    change ->
                        new SuspensionNotice.Line(
                            labels.of(change.index()), Labels.of(change.kind())))
                .toList()));
  }

  /** For a notice that is not the result of a step. */
  private void audit(StepResult issued) {
    context
        .stores()
        .auditTrail()
        .append(
            new AuditEntry(
                AuditEntry.SYSTEM,
                "suspension.notice",
                context.id().value(),
                context.today(),
                requireNonNull(issued.detail())));
  }
}
