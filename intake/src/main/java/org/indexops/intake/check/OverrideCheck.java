package org.indexops.intake.check;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.indexops.calculation.index.CutOffSchedule;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.index.Timetable;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewKind;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.cycle.ReviewRule;
import org.indexops.calendars.cycle.ReviewSchedule;
import org.indexops.calendars.market.CalendarException;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.Sourced;
import org.indexops.db.review.MoveStore;
import org.indexops.intake.Published;
import org.jspecify.annotations.Nullable;

/**
 * A review's dates may be moved only for a root or an index with a schedule, and only as its rule
 * allows.
 */
public record OverrideCheck(List<Family> families, TradingCalendars calendars, Findings findings) {
  /** Returns the rows that stand. */
  public List<Sourced<ReviewDatesRow>> sound(List<Sourced<ReviewDatesRow>> rows) {
    return sound(rows, Map.of());
  }

  /** An earlier load's row that a new schedule has left behind does not hold up that schedule. */
  public List<Sourced<ReviewDatesRow>> sound(
      List<Sourced<ReviewDatesRow>> rows, Map<IndexId, Published.Progress> progressByFamily) {
    Map<IndexId, Family> familyOf = new HashMap<>();
    families.forEach(family -> family.indexes().forEach(index -> familyOf.put(index.id(), family)));
    return rows.stream()
        .filter(row -> !hasLapsed(row, familyOf.get(row.row().index()), progressByFamily))
        .filter(row -> stands(row, familyOf.get(row.row().index())))
        .toList();
  }

  private boolean hasLapsed(
      Sourced<ReviewDatesRow> row,
      @Nullable Family family,
      Map<IndexId, Published.Progress> progressByFamily) {
    Published.Progress progress = family == null ? null : progressByFamily.get(family.id());
    if (family == null || progress == null || row.batch() == findings.batch()) {
      return false;
    }
    IndexDefinition index = family.lineage().find(row.row().index()).orElseThrow();
    YearMonth period = row.row().override().period();
    return !period.isAfter(YearMonth.from(progress.lastClose()))
        || (index.parent() != null && index.options().schedule() == null)
        || new Timetable(family, List.of(), calendars)
            .reviewScheduleOf(index)
            .filter(schedule -> !schedule.rule().reviewsIn(period))
            .isPresent();
  }

  private boolean stands(Sourced<ReviewDatesRow> row, @Nullable Family family) {
    IndexId index = row.row().index();
    if (family == null) {
      findings.fault(row, "index_id", index, "expected an index that indexes.yaml defines");
      return false;
    }
    Lineage lineage = family.lineage();
    IndexId lead = Objects.requireNonNullElse(lineage.reviewLeadOf(index), family.id());
    if (!lead.equals(index)) {
      findings.fault(
          row,
          "index_id",
          index,
          (lead.equals(family.id()) ? "expected the root index, %s," : "expected %s,")
                  .formatted(lead)
              + " whose dates this one follows");
      return false;
    }
    // An operator's move was checked when it was made, and may have waived the notice period.
    if (row.file().equals(MoveStore.SOURCE)) {
      return true;
    }
    Optional<String> objection =
        objection(family, lineage.find(index).orElseThrow(), row.row().override());
    objection.ifPresent(why -> findings.fault(row, "period", row.row().override().period(), why));
    if (objection.isEmpty() && index.equals(family.id()) && row.row().override().cutOff() != null) {
      Timetable timetable = new Timetable(family, List.of(row.row().override()), calendars);
      ReviewDates dates =
          timetable.reviewSchedule().orElseThrow().dates(row.row().override().period());
      new CutOffSchedule(timetable)
          .doubt(dates)
          .ifPresent(why -> findings.warn(row, "cut_off", dates.cutOff(), why));
    }
    ReviewKind kind = row.row().override().kind();
    if (kind != null && !(index.equals(family.id()) && family.edition().procedure().mayBeLight())) {
      findings.warn(
          row,
          "kind",
          kind.code(),
          "has no effect: only a review of GIMI's edition 2026 is made light or full");
    }
    return objection.isEmpty();
  }

  private Optional<String> objection(
      Family family, IndexDefinition index, ReviewOverride override) {
    try {
      Timetable timetable = new Timetable(family, List.of(), calendars);
      ReviewRule rule = timetable.reviewScheduleOf(index).map(ReviewSchedule::rule).orElse(null);
      if (rule == null) {
        return Optional.of("expected an index that has reviews");
      }
      CutOffSchedule cutOffs = new CutOffSchedule(timetable);
      ReviewOverride completed = index.parent() == null ? cutOffs.completed(override) : override;
      return rule.objection(completed)
          .or(() -> cutOffs.objection(completed, rule.dates(completed)));
    } catch (CalendarException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
