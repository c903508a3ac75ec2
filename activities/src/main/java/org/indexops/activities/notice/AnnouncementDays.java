package org.indexops.activities.notice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.projection.Announced;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.notice.AnnouncementStore;
import org.jspecify.annotations.Nullable;

/**
 * Gives each change the day on which clients were told of it. The rules know only the timetable's
 * day, or the company's.
 */
public final class AnnouncementDays {

  private record Said(Announced announced, boolean complete) {}

  private final FamilyView context;
  private final Map<Step.CycleKey, Said> read = new HashMap<>();
  private final List<Step> reviews;
  private final EventAnnouncementDays events;

  private final Lineage lineage;
  private final @Nullable ReviewId implementing;

  private AnnouncementDays(FamilyView context, @Nullable ReviewId implementing) {
    this.context = context;
    this.implementing = implementing;
    lineage = context.facts().family().lineage();
    events = new EventAnnouncementDays(context);
    reviews =
        context.done().values().stream()
            .filter(step -> step.kind() == CycleKind.REVIEW && step.name() == StepName.ANNOUNCE)
            .sorted(Comparator.comparing(Step::date).reversed())
            .toList();
  }

  public static List<Change> applied(FamilyView context, List<Change> changes) {
    return applied(context, changes, null);
  }

  /** {@code implementing} is the review whose step made the changes, if one did. */
  static List<Change> applied(
      FamilyView context, List<Change> changes, @Nullable ReviewId implementing) {
    return changes.isEmpty()
        ? changes
        : changes.stream().map(new AnnouncementDays(context, implementing)::dated).toList();
  }

  private Change dated(Change change) {
    Grounds grounds = change.grounds();
    Optional<LocalDate> byRule = Optional.ofNullable(grounds.announced());
    Optional<LocalDate> day =
        switch (grounds.cause()) {
          case REVIEW -> review(change).map(said -> dayOf(said, change)).orElse(byRule);
          case GICS -> dayOf(gics(change), change);
          case EVENT -> events.of(change).or(() -> byRule);
          case PARENT ->
              Optional.ofNullable(implementing)
                  .flatMap(review -> said(Step.CycleKey.of(review)).announced().dayOf(change))
                  .or(
                      () ->
                          gics(change)
                              .announced()
                              .dayOf(change)
                              .filter(any -> isMonthEnd(change.effective())))
                  .or(() -> events.of(change))
                  .or(() -> byRule);
        };
    return new Change(
        change.index(),
        change.security(),
        change.kind(),
        change.effective(),
        new Grounds(grounds.cause(), day.orElse(null), grounds.reason()),
        change.before(),
        change.after());
  }

  /** Where the first notice's statements are not on record, the timetable's day stands. */
  private static Optional<LocalDate> dayOf(Said said, Change change) {
    return said.announced()
        .dayOf(change)
        .or(() -> Optional.ofNullable(said.complete() ? null : change.grounds().announced()));
  }

  /** A postponed part may follow a later review's announcement. */
  private Optional<Said> review(Change change) {
    if (implementing != null) {
      return Optional.of(said(Step.CycleKey.of(implementing)));
    }
    LocalDate announced =
        Objects.requireNonNullElse(change.grounds().announced(), change.effective());
    return reviews.stream()
        .filter(
            step ->
                !step.date().isAfter(announced) && lineage.follows(change.index(), step.review()))
        .findFirst()
        .map(step -> said(step.cycle()));
  }

  private Said gics(Change change) {
    return said(Step.CycleKey.gics(YearMonth.from(change.effective())));
  }

  private boolean isMonthEnd(LocalDate day) {
    return context
        .facts()
        .timetable()
        .gicsSchedule()
        .dates(YearMonth.from(day))
        .implement()
        .equals(day);
  }

  private Said said(Step.CycleKey key) {
    AnnouncementStore store = context.stores().announcements();
    return read.computeIfAbsent(
        key,
        cycle ->
            new Said(
                new Announced(store.told(cycle)),
                store.isOnRecord(cycle) || context.scheduled(cycle.kind()).isEmpty()));
  }
}
