package org.indexops.activities.family;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.definition.DefinitionHistory;
import org.indexops.calculation.definition.ReviewCalendar;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.input.ReferenceStore;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** One batch of inputs, under each definition that a family has had. */
public final class FamilyInputs {
  private record Steps(Timetable timetable, LocalDate until, Map<CycleKind, List<Step>> byKind) {}

  private final DefinitionHistory history;
  private final ReferenceData data;
  private final TradingCalendars calendars;
  private final Map<Integer, Facts> facts = new ConcurrentHashMap<>();
  private final ReviewCalendar reviews;
  private @Nullable Steps steps;

  private FamilyInputs(DefinitionHistory history, ReferenceData data, TradingCalendars calendars) {
    this.history = history;
    this.data = data;
    this.calendars = calendars;
    reviews = new ReviewCalendar(history, data.overrides(), calendars);
  }

  /** By root, in order. A family that is not approved has none. */
  static SortedMap<IndexId, FamilyInputs> read(
      DSLContext sql, long batch, TradingCalendars calendars) {
    ReferenceData data = new ReferenceStore(sql).read(batch);
    SortedMap<IndexId, FamilyInputs> context = new TreeMap<>();
    new DefinitionStore(sql)
        .histories(batch)
        .forEach((root, history) -> context.put(root, new FamilyInputs(history, data, calendars)));
    return context;
  }

  /** As if the family had always had one definition. */
  public static FamilyInputs of(Family family, ReferenceData data, TradingCalendars calendars) {
    return new FamilyInputs(
        new DefinitionHistory(
            List.of(new DefinitionHistory.Version(1, family.root().baseDate(), family))),
        data,
        calendars);
  }

  /** The same definitions on other data. */
  public FamilyInputs with(ReferenceData other) {
    return new FamilyInputs(history, other, calendars);
  }

  ReviewCalendar reviews() {
    return reviews;
  }

  public DefinitionHistory history() {
    return history;
  }

  public Facts on(LocalDate day) {
    DefinitionHistory.Version version = history.on(day);
    return facts.computeIfAbsent(
        version.number(),
        number -> {
          Facts plain = Facts.of(version.family(), data, calendars);
          return history.editionChange().map(plain::with).orElse(plain);
        });
  }

  /** Under the definition of the last close; for a family that has no closes, of today. */
  Facts current(DSLContext sql, Instant now) {
    if (history.versions().size() == 1) {
      return on(LocalDate.MIN);
    }
    Family family = history.latest().family();
    return on(
        !family.root().methodology().hasCloses()
            ? LocalDate.ofInstant(now, ZoneOffset.UTC)
            : new SnapshotStore(sql).lastDay(family.id()).orElse(LocalDate.MIN));
  }

  /**
   * The root's and every review's, from the base date. Every plan asks for the same ones, so the
   * last answer is kept.
   */
  synchronized List<Step> steps(Timetable timetable, LocalDate until, CycleKind kind) {
    if (steps == null || !steps.timetable().equals(timetable) || !steps.until().equals(until)) {
      IndexDefinition root = timetable.family().root();
      Stream<Step> ofReviews =
          reviews.touching(root.baseDate(), until).stream()
              .flatMap(review -> Step.of(review).stream())
              .filter(step -> !step.date().isAfter(until));
      Stream<Step> others =
          timetable.steps(root, root.baseDate(), until).stream()
              .filter(step -> step.kind() != CycleKind.REVIEW)
              .map(Step::of);
      steps =
          new Steps(
              timetable,
              until,
              Stream.concat(ofReviews, others)
                  .collect(Collectors.groupingBy(Step::kind, Collectors.toUnmodifiableList())));
    }
    return steps.byKind().getOrDefault(kind, List.of());
  }
}
