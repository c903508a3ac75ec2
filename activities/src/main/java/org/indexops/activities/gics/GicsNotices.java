package org.indexops.activities.gics;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.projection.Announced;
import org.indexops.calculation.projection.ProjectedGics;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.GicsDates;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.notice.AnnouncementStore;
import org.indexops.templates.GicsNotice;

/** Announces what a month's GICS changes do to a family. */
public record GicsNotices(Announcer announcer, FamilyContext context) {
  /**
   * An S&amp;P family has no GICS steps, yet its subsets and slices follow the codes. It gets the
   * month's two notices, on their usual days, only if one of them gains or loses a member.
   */
  public void whereUnscheduled(LocalDate day, Supplier<FamilyProjection> projections) {
    if (context.facts().family().withMembers().size() == 1
        || !context.scheduled(CycleKind.GICS).isEmpty()) {
      return;
    }
    GicsDates month = context.facts().timetable().gicsSchedule().dates(YearMonth.from(day));
    if ((!day.equals(month.first()) && !day.equals(month.second()))
        || context.facts().classification().changes(month, day).isEmpty()
        || !day.isAfter(context.facts().family().root().baseDate())) {
      return;
    }
    List<AnnouncementStore.Issue> issues = store().issues(Step.CycleKey.gics(month.period()));
    if (issues.stream().anyMatch(issue -> !issue.day().isBefore(day))) {
      return;
    }
    FamilyProjection today = projections.get();
    ProjectedGics projected = today.of(month);
    if (!issues.isEmpty() || !projected.statements().isEmpty()) {
      GicsNotice.Round round =
          day.equals(month.second()) ? GicsNotice.Round.SECOND : GicsNotice.Round.FIRST;
      context
          .stores()
          .auditTrail()
          .append(
              new AuditEntry(
                  AuditEntry.SYSTEM,
                  "gics.announce_" + round.label(),
                  context.id().value(),
                  today.knownOn(),
                  requireNonNull(issue(month, round, today.knownOn(), projected).detail())));
    }
  }

  StepResult issue(
      GicsDates month, GicsNotice.Round round, LocalDate day, ProjectedGics projected) {
    Announced told = new Announced(store().told(Step.CycleKey.gics(month.period())));
    store()
        .add(
            new AnnouncementStore.Issue(Step.CycleKey.gics(month.period()), day, false),
            told.amendments(projected.statements(), security -> true).stream()
                .map(Announced.Amended::now)
                .toList());
    Labels labels = new Labels(context.on(month.implement()).facts(), day);
    GicsNotice notice =
        new GicsNotice(
            labels.family(),
            month.period(),
            round,
            day,
            month.implement(),
            projected.effects().stream().map(effect -> line(effect, told, labels)).toList());
    return announcer.issue(
        context, "gics-%s-%s".formatted(month.period(), round.label()), day, notice);
  }

  private static GicsNotice.Reclassification line(
      ProjectedGics.Effect effect, Announced told, Labels labels) {
    Reclassification change = effect.change();
    boolean moves = !effect.leaves().isEmpty() || !effect.joins().isEmpty();
    return new GicsNotice.Reclassification(
        labels.of(change.security()),
        change.from().code(),
        change.to().code(),
        told.firstMention(change.security()).orElse(moves ? labels.day() : change.announced()),
        effect.leaves().stream().map(labels::of).toList(),
        effect.joins().stream().map(labels::of).toList(),
        effect.eligible().stream().map(labels::of).toList());
  }

  private AnnouncementStore store() {
    return context.stores().announcements();
  }
}
