package org.indexops.activities.postponement;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.closure.PostponedPart;
import org.indexops.activities.closure.WaitingMarkets;
import org.indexops.activities.daily.LiveDays;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.calculation.closure.OwnDates;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.OwnDate;
import org.indexops.calculation.projection.PendingReview;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.alert.Alert;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.review.PostponementNoticeStore;
import org.indexops.db.review.PostponementNoticeStore.Statement;
import org.indexops.db.review.PostponementStore;
import org.indexops.templates.CountryLabel;
import org.indexops.templates.PostponementNotice;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what clients have been told about closed markets true: a notice when a postponement is
 * known, one when its new date is, and another whenever either changes.
 */
record PostponementNotices(FamilyContext context, Announcer announcer) {

  /** For a live family, whatever the time of day. History is told by its own steps. */
  void bringUpToDate() {
    if (!LiveDays.haveBegun(context)) {
      return;
    }
    WaitingMarkets markets = new WaitingMarkets(context);
    List<PostponedPart> parts = new ArrayList<>(markets.recorded());
    List<PostponedPart> foreseen = markets.foreseen();
    List<Statement> told = store().latest();
    foreseen.stream()
        .filter(part -> part.isKnownAhead() || standing(part).isPresent())
        .forEach(parts::add);
    markets
        .choicesAhead()
        .forEach((cycle, text) -> context.alert(Alert.Kind.NEEDS_DECISION, cycle + " ahead", text));
    LocalDate today = context.today();
    for (PostponedPart part : parts) {
      postponed(part, today).ifPresent(issued -> audit(issued, today));
      dated(part, part.implementDay(markets.done()).orElse(null), today)
          .ifPresent(issued -> audit(issued, today));
    }
    for (Statement last : told) {
      if (last.postponed()
          && parts.stream()
              .map(PostponedPart::postponed)
              .noneMatch(part -> last.isAbout(part.review(), part.country()))
          && PostponedPart.find(context, last.review(), last.country()).isEmpty()) {
        audit(withdraw(last, today), today);
      }
    }
  }

  /** Says that a part waits, unless clients know. */
  Optional<StepResult> postponed(PostponedPart part, LocalDate day) {
    boolean known = standing(part).isPresent() || part.isAnnounced(context.done());
    return known ? Optional.empty() : Optional.of(issue(part, statement(part, null), day));
  }

  /** Gives the new date, or takes it back with null, unless that is what clients last heard. */
  Optional<StepResult> dated(PostponedPart part, @Nullable LocalDate implement, LocalDate day) {
    Statement now = statement(part, implement);
    return now.equals(standing(part).orElseGet(() -> statement(part, null)))
        ? Optional.empty()
        : Optional.of(issue(part, now, day));
  }

  /** For a notice that is not the result of a step. */
  void audit(StepResult issued, LocalDate day) {
    context
        .stores()
        .auditTrail()
        .append(
            new AuditEntry(
                AuditEntry.SYSTEM,
                "postponement.notice",
                context.id().value(),
                day,
                requireNonNull(issued.detail())));
  }

  private StepResult withdraw(Statement last, LocalDate day) {
    LocalDate implement = context.reviewDates(last.review()).implement();
    return issue(
        new PostponedPart(
            context,
            new PostponementStore.Postponed(
                last.review(), last.country(), implement, false, false, true)),
        new Statement(last.review(), last.country(), last.planned(), false, implement),
        day);
  }

  private Optional<Statement> standing(PostponedPart part) {
    return store().latest().stream()
        .filter(told -> told.isAbout(part.postponed().review(), part.postponed().country()))
        .filter(Statement::postponed)
        .findFirst();
  }

  private static Statement statement(PostponedPart part, @Nullable LocalDate implement) {
    PostponementStore.Postponed row = part.postponed();
    return new Statement(row.review(), row.country(), row.closedOn(), true, implement);
  }

  private StepResult issue(PostponedPart part, Statement statement, LocalDate day) {
    store().add(statement);
    Labels labels = new Labels(context.facts(), day);
    FamilyReview review = context.review();
    Implementation waiting = part.implementation();
    List<IndexDefinition> indexes = context.facts().family().indexes();
    ProjectedReview projected =
        FamilyProjection.around(context, statement.review(), day)
            .of(
                new PendingReview(
                    waiting,
                    closeOf(statement),
                    true,
                    context.doneOn(statement.review(), StepName.IMPLEMENT).isPresent()));
    Set<SecurityId> apart = ownDates(projected, statement);
    Map<IndexId, List<Change>> changes =
        projected.result().changes().stream()
            .filter(change -> !apart.contains(change.security()))
            .collect(Collectors.groupingBy(Change::index));
    String suffix =
        !statement.postponed() ? "-withdrawn" : statement.implement() == null ? "" : "-confirmed";
    return announcer.issue(
        context,
        context
            .stores()
            .notices()
            .unusedName(
                context.id(),
                "postponement-%s-%s%s"
                    .formatted(Labels.inName(statement.review()), statement.country(), suffix)),
        day,
        new PostponementNotice(
            labels.of(statement.review()),
            statement.review().period(),
            new CountryLabel(statement.country().code()),
            statement.planned(),
            day,
            statement.implement(),
            indexes.stream()
                .filter(index -> changes.containsKey(index.id()))
                .map(
                    index ->
                        new PostponementNotice.Waiting(
                            labels.of(index),
                            requireNonNull(changes.get(index.id())).stream()
                                .map(change -> line(change, labels))
                                .toList()))
                .toList(),
            !statement.postponed(),
            review.earlyInclusionsAt(part.postponed().closedOn()).stream()
                .filter(
                    security -> statement.review().isFamilyWide() && waiting.due().test(security))
                .map(labels::of)
                .toList(),
            indexes.stream()
                .filter(index -> index.sectorCapped() && waiting.proposal().covers(index.id()))
                .map(labels::of)
                .toList(),
            statement.review().isFamilyWide()
                && context.facts().family().edition().procedure().postponesStandardAlone()));
  }

  /** Before the review's day, the securities that are expected not to go with their market. */
  private Set<SecurityId> ownDates(ProjectedReview projected, Statement statement) {
    return !statement.postponed()
            || !statement.review().isFamilyWide()
            || context.doneOn(statement.review(), StepName.IMPLEMENT).isPresent()
        ? Set.of()
        : new OwnDates(projected.review(), projected.part())
            .among(List.of(statement.country())).stream()
                .map(OwnDate::security)
                .collect(Collectors.toSet());
  }

  /** Until the review's own day is over, its changes are those announced for that day. */
  private LocalDate closeOf(Statement statement) {
    if (context.doneOn(statement.review(), StepName.IMPLEMENT).isEmpty()) {
      return context.reviewDates(statement.review()).implement();
    }
    return Objects.requireNonNullElseGet(
        statement.implement(), () -> DayCalendar.BUSINESS_DAYS.next(context.lastClosed()));
  }

  private static PostponementNotice.Line line(Change change, Labels labels) {
    return new PostponementNotice.Line(labels.of(change.security()), Labels.of(change.kind()));
  }

  private PostponementNoticeStore store() {
    return context.stores().postponementNotices();
  }
}
