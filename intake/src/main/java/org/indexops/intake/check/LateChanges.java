package org.indexops.intake.check;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.CutOffSchedule;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.calculation.market.SuppliedWeights;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.GicsSchedule;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewKind;
import org.indexops.calendars.cycle.ReviewSchedule;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.db.review.MoveStore;
import org.indexops.intake.Published.Progress;
import org.jspecify.annotations.Nullable;

/**
 * What a later load may say about days already published. Prices, rates and events may be
 * corrected. What would have changed a step that clients were told of is refused.
 */
public record LateChanges(
    InputSnapshot before,
    InputSnapshot after,
    Map<IndexId, Progress> progressByFamily,
    TradingCalendars calendars,
    Findings findings) {
  private record Move(SecurityId security, boolean added, LocalDate date) {}

  /**
   * Judges a load.
   *
   * @param changes the rows that are new or differ
   * @param live changed definitions are then proposals, which have rules of their own
   */
  public void run(Inputs changes, boolean live) {
    progressByFamily.values().stream()
        .map(Progress::lastClose)
        .max(Comparator.naturalOrder())
        .ifPresent(
            last -> {
              changes.rows(StoredTables.CLOSURES).stream()
                  .filter(row -> !row.row().date().isAfter(last))
                  .forEach(
                      row ->
                          findings.fault(
                              row,
                              "date",
                              row.row().date(),
                              "expected a date after %s, the last day published".formatted(last)));
            });
    for (Family family : before.families()) {
      Progress progress = progressByFamily.get(family.id());
      if (progress != null) {
        Predicate<@Nullable SecurityId> held = held(family, progress);
        if (!live) {
          definitions(changes, family, progress);
        }
        memberships(changes, family, progress);
        weights(changes, family, progress);
        reviewDates(changes, family, progress);
        gicsCodes(changes, family, progress, held);
      }
    }
  }

  /** A supplied root has held only its members; any other may have drawn on every security. */
  private Predicate<@Nullable SecurityId> held(Family family, Progress progress) {
    if (!family.root().methodology().has(MethodologyId.Trait.SUPPLIED_MEMBERS)) {
      return Objects::nonNull;
    }
    Set<SecurityId> members =
        before.data().memberships().stream()
            .filter(
                spell ->
                    spell.index().equals(family.id())
                        && !spell.added().isAfter(progress.decidedUntil()))
            .map(Membership::security)
            .collect(Collectors.toCollection(HashSet::new));
    SuppliedWeights weights = before.data().weights();
    weights
        .dates(family.id())
        .headSet(progress.decidedUntil(), true)
        .forEach(date -> members.addAll(weights.on(family.id(), date).keySet()));
    return id -> id != null && members.contains(id);
  }

  private void definitions(Inputs changes, Family family, Progress progress) {
    Map<IndexId, IndexDefinition> old =
        family.indexes().stream().collect(Collectors.toMap(IndexDefinition::id, index -> index));
    Set<IndexId> members =
        after.families().stream()
            .filter(now -> now.id().equals(family.id()))
            .flatMap(now -> now.indexes().stream())
            .map(IndexDefinition::id)
            .collect(Collectors.toSet());
    for (Sourced<IndexDefinition> row : changes.indexes()) {
      IndexDefinition now = row.row();
      IndexDefinition was = old.get(now.id());
      if (was != null && !was.baseDate().isAfter(progress.lastClose())) {
        IndexOptions rules = now.options().withPublication(was.options().publication());
        if (!was.equals(
            new IndexDefinition(
                now.id(),
                was.name(),
                now.methodology(),
                now.parent(),
                now.segment(),
                now.sectorCapped(),
                now.baseDate(),
                now.baseValue(),
                now.currencies(),
                now.thresholds(),
                onlyPlansATransition(was.options(), rules, progress) ? was.options() : rules))) {
          findings.fault(
              row,
              "id",
              now.id(),
              closed(family, progress)
                  + "; expected no change to this index but its name, isin, ticker and decimals until the store is live, when one can be dated and approved");
        }
      } else if (members.contains(now.id()) && !now.baseDate().isAfter(progress.lastClose())) {
        findings.fault(
            row,
            "base_date",
            now.baseDate(),
            closed(family, progress) + "; expected %s to start after that".formatted(now.id()));
      }
    }
  }

  /** A transition may be planned, moved or dropped until the month of its first cut-off. */
  private static boolean onlyPlansATransition(
      IndexOptions was, IndexOptions now, Progress progress) {
    return was.equals(now.withTransitionFrom(was.transitionFrom()))
        && Stream.of(was, now)
            .map(IndexOptions::transitionFrom)
            .filter(Objects::nonNull)
            .allMatch(start -> start.minusMonths(1).atDay(1).isAfter(progress.decidedUntil()));
  }

  private void memberships(Inputs changes, Family family, Progress progress) {
    Map<SecurityId, Set<Move>> was = moves(before, family, progress);
    Map<SecurityId, Set<Move>> now = moves(after, family, progress);
    changes.memberships().stream()
        .filter(
            row ->
                row.row().index().equals(family.id())
                    && !Objects.equals(
                        was.get(row.row().security()), now.get(row.row().security())))
        .forEach(
            row ->
                findings.fault(
                    row,
                    "security_id",
                    row.row().security(),
                    closed(family, progress)
                        + "; expected a change after that day, and not on the implementation day of a review that is announced"));
  }

  private void weights(Inputs changes, Family family, Progress progress) {
    Set<LocalDate> refused = new HashSet<>();
    for (Sourced<SuppliedWeight> row : changes.rows(StoredTables.WEIGHTS)) {
      LocalDate date = row.row().date();
      if (row.row().index().equals(family.id())
          && (!date.isAfter(progress.lastClose()) || date.equals(progress.lastReview()))
          && refused.add(date)) {
        findings.fault(
            row,
            "date",
            date,
            closed(family, progress)
                + "; expected new weights after that day, and not on the implementation day of a review that is announced");
      }
    }
  }

  private static Map<SecurityId, Set<Move>> moves(
      InputSnapshot store, Family family, Progress progress) {
    return store.data().memberships().stream()
        .filter(spell -> spell.index().equals(family.id()))
        .flatMap(
            spell ->
                Stream.concat(
                    Stream.of(new Move(spell.security(), true, spell.added())),
                    Stream.ofNullable(spell.deleted())
                        .map(day -> new Move(spell.security(), false, day))))
        .filter(
            move ->
                !move.date().isAfter(progress.lastClose())
                    || move.date().equals(progress.lastReview()))
        .collect(Collectors.groupingBy(Move::security, Collectors.toSet()));
  }

  private void reviewDates(Inputs changes, Family family, Progress progress) {
    Lineage lineage = family.lineage();
    for (Sourced<ReviewDatesRow> row : changes.rows(StoredTables.REVIEW_DATES)) {
      lineage
          .find(row.row().index())
          .filter(index -> index.parent() != null)
          .ifPresent(index -> ownReviewDates(row, index, family, progress));
      if (row.row().index().equals(family.id())) {
        Timetable old = before.timetable(family, calendars);
        Timetable changed = new Timetable(family, List.of(row.row().override()), calendars);
        YearMonth period = row.row().override().period();
        ReviewDates was = old.reviewSchedule().orElseThrow().dates(period);
        ReviewDates now = changed.reviewSchedule().orElseThrow().dates(period);
        if (!(was.equals(now)
                && new CutOffSchedule(old).of(was).equals(new CutOffSchedule(changed).of(now)))
            && (isCutOff(was, family, progress) || isCutOff(now, family, progress))) {
          findings.fault(
              row,
              "period",
              was.period(),
              closed(family, progress)
                  + "; expected new dates only for a review whose cut-off is after that");
        }
        ReviewKind kind = old.reviewSchedule().orElseThrow().kind(period);
        if (old.editionOf(period).procedure().mayBeLight()
            && kind != changed.reviewSchedule().orElseThrow().kind(period)
            && (isCutOff(was, family, progress) || wasDecided(row.row()))) {
          findings.fault(
              row,
              "kind",
              changed.reviewSchedule().orElseThrow().kind(period).code(),
              "expected %s, since the review is past its cut-off or an approver has decided on it; until it is announced, use review set-kind"
                  .formatted(kind.code()));
        }
      }
    }
  }

  /** Clients are told of a committee's choice, so a file may not undo it. */
  private boolean wasDecided(ReviewDatesRow row) {
    return before.rows().rows(StoredTables.REVIEW_DATES).stream()
        .anyMatch(
            was ->
                was.file().equals(MoveStore.SOURCE)
                    && was.row().index().equals(row.index())
                    && was.row().override().period().equals(row.override().period())
                    && was.row().override().kind() != null);
  }

  private void ownReviewDates(
      Sourced<ReviewDatesRow> row, IndexDefinition index, Family family, Progress progress) {
    ReviewSchedule schedule =
        before.timetable(family, calendars).reviewScheduleOf(index).orElseThrow();
    ReviewDates was = schedule.dates(row.row().override().period());
    ReviewDates now = schedule.rule().dates(row.row().override());
    if (schedule.rule().reviewsIn(was.period())
        && !was.equals(now)
        && Stream.of(was, now)
            .anyMatch(
                review ->
                    Timetable.takesPart(index, review)
                        && !review.cutOff().isAfter(progress.lastClose()))) {
      findings.fault(
          row,
          "period",
          was.period(),
          closed(family, progress)
              + "; expected new dates only for a review whose cut-off is after that");
    }
  }

  private static boolean isCutOff(ReviewDates review, Family family, Progress progress) {
    return Timetable.takesPart(family.root(), review)
        && (!review.cutOff().isAfter(progress.lastClose())
            || !review.implement().isAfter(progress.decidedUntil()));
  }

  private void gicsCodes(
      Inputs changes, Family family, Progress progress, Predicate<@Nullable SecurityId> held) {
    GicsSchedule schedule = before.timetable(family, calendars).gicsSchedule();
    for (Sourced<SecurityRow> row : changes.securities()) {
      SecurityRow now = row.row();
      boolean recoded =
          code(before, now).isPresent() && !code(before, now).equals(code(after, now));
      if (recoded
          && held.test(now.id())
          && !now.date().isAfter(progress.gicsAnnouncedUntil())
          && (!now.date().isAfter(family.root().baseDate())
              || !schedule.announcementOf(now.date()).isAfter(progress.gicsAnnouncedUntil()))) {
        findings.fault(
            row,
            "gics",
            now.gics(),
            closed(family, progress)
                + ", past the day to announce this code; expected it in a row dated after "
                + progress.gicsAnnouncedUntil());
      }
    }
  }

  /** A row before a security's first would give it a code earlier, so it is held to that one. */
  private static Optional<Gics> code(InputSnapshot store, SecurityRow row) {
    SecurityMaster securities = store.data().securities();
    return securities
        .nearest(row.id(), row.date())
        .flatMap(known -> securities.statedGics(row.id(), known.date()));
  }

  private static String closed(Family family, Progress progress) {
    return "%s is published up to %s".formatted(family.id(), progress.lastClose());
  }
}
