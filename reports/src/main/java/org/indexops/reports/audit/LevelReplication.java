package org.indexops.reports.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.replay.ClosedSpan;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.correction.LevelTable;
import org.indexops.calculation.correction.WayForward;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/** Replicates the closes of some days: as first published, and as each restatement left them. */
public record LevelReplication(FamilyView context, LocalDate from, LocalDate to) {
  /** A restatement leaves alone a level that differs by rounding, so the last digits may. */
  private static final double TOLERANCE = 1e-10;

  public List<ReplicatedResult> run() {
    List<ReplicatedResult> replicas = new ArrayList<>();
    FamilyView then = context;
    for (ClosedSpan span : ClosedSpan.all(context)) {
      if (span.touches(from, to)) {
        then = then.asOf(span.end().batch());
        replicas.add(replicate(span, then));
      }
    }
    return replicas;
  }

  private ReplicatedResult replicate(ClosedSpan span, FamilyView then) {
    LocalDate first = Collections.max(List.of(from, DayCalendar.BUSINESS_DAYS.next(span.eve())));
    LocalDate last = span.end().date();
    List<String> differences = new ArrayList<>();
    AtomicLong compared = new AtomicLong();
    FamilyState end =
        new Recalculation(then)
            .close(
                span.opening(then),
                last,
                new Recalculation.Listener() {
                  @Override
                  public void closed(ClosedDay day) {
                    if (!day.date().isBefore(from) && !day.date().isAfter(to)) {
                      List<Level> published = span.levels(context.stores(), day.date());
                      compared.addAndGet(
                          published.stream().mapToLong(level -> level.variants().size()).sum());
                      differences.addAll(
                          compare(published, day, then.on(day.date()).facts().family()));
                    }
                  }
                })
            .state();
    if (!last.isAfter(to)) {
      differences.addAll(
          holdings(
              context.stores().snapshots().read(then.on(last).facts().family(), span.end().id()),
              end));
    }
    return new ReplicatedResult(
        span.correction() == null
            ? ReplicatedResult.Kind.LEVELS
            : ReplicatedResult.Kind.RESTATED_LEVELS,
        "%s to %s%s"
            .formatted(
                first,
                Collections.min(List.of(to, last)),
                span.correction() == null ? "" : ", by correction " + span.correction()),
        then.batch(),
        then.inputs().history().on(last).number(),
        compared.get(),
        differences);
  }

  static List<String> holdings(FamilyState published, FamilyState again) {
    return WayForward.differences(published, again).stream()
        .map(
            one ->
                "%s %s on %s: published %s, replicated %s"
                    .formatted(
                        one.index(),
                        one.security(),
                        published.date(),
                        describe(one.was()),
                        describe(one.now())))
        .toList();
  }

  private static String describe(@Nullable Holding held) {
    return held == null
        ? "as not held"
        : "%s shares at a FIF of %s and a capping factor of %s"
            .formatted(held.terms().shares(), held.terms().fif(), held.cappingFactor());
  }

  private static List<String> compare(List<Level> published, ClosedDay day, Family family) {
    LevelTable was = LevelTable.of(published);
    LevelTable now = LevelTable.of(day.levels());
    List<String> differences = new ArrayList<>();
    for (Level level :
        day.levels().stream().filter(one -> one.date().equals(day.date())).toList()) {
      for (Variant variant : level.variants()) {
        Optional<Double> stored = was.counterpart(level).map(one -> one.published(variant));
        if (stored
            .filter(value -> Math.abs(value - level.of(variant)) <= TOLERANCE * value)
            .isEmpty()) {
          differences.add(
              "%s %s %s on %s: published %s, replicated %s"
                  .formatted(
                      level.index(),
                      level.currency(),
                      variant.code(),
                      level.date(),
                      stored.map(String::valueOf).orElse("nothing"),
                      level.of(variant)));
        }
      }
    }
    // A slice's base level comes of the next day's close, so only a defined index can be one too
    // many.
    published.stream()
        .filter(
            level ->
                now.counterpart(level).isEmpty()
                    && family.indexes().stream()
                        .anyMatch(index -> index.id().equals(level.index())))
        .forEach(
            level ->
                differences.add(
                    "%s %s on %s: published, but not replicated"
                        .formatted(level.index(), level.currency(), level.date())));
    return differences;
  }
}
