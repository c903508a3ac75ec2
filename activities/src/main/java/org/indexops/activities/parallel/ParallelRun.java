package org.indexops.activities.parallel;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.output.Digest;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;
import org.indexops.db.alert.Alert;
import org.indexops.db.parallel.ParallelSetting;
import org.indexops.db.parallel.ParallelStore;

/** What a live family does about the other calculators' figures that have been loaded. */
public record ParallelRun(FamilyContext context) {
  /**
   * Why a calculated close may not be published, if an index is set to hold it. Only levels hold a
   * close: the day's reviews are still to come, so constituents can only explain.
   */
  public Optional<String> objection(List<Level> levels, CloseHoldings holdings) {
    LocalDate day = holdings.closed().date();
    List<String> reasons = new ArrayList<>();
    for (ParallelSetting setting : store().holding(context.id())) {
      Optional<Reconciler> reconciler = Reconciler.find(context, setting.index());
      if (reconciler.isEmpty()
          || levels.stream().noneMatch(level -> level.index().equals(setting.index()))) {
        continue;
      }
      Reconciliation result =
          reconciler
              .get()
              .pending(reconciler.get().loaded(day, day), levels, holdings, setting.tolerance());
      if (result.series().stream().anyMatch(series -> !series.breaks().isEmpty())) {
        reasons.add(result.describe(day));
      } else if (result.series().isEmpty() && trades(reconciler.get().definition(), holdings)) {
        reasons.add("The other calculator's level of %s has not come.".formatted(setting.index()));
      }
    }
    return reasons.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The close of %s is held by the parallel run. %s Load their level or a correction, or release the close."
                .formatted(day, String.join(" ", reasons)));
  }

  /** Once all of a day's steps are taken, for the figures that came before them. */
  public void afterDay(LocalDate day) {
    store().indexesOn(day).forEach(index -> alert(index, new TreeSet<>(Set.of(day))));
  }

  /** For figures of days that are published. Returns what to tell whoever loaded them. */
  public List<String> afterLoad() {
    if (context.horizon().liveFrom().isEmpty()) {
      return List.of();
    }
    List<String> notes = new ArrayList<>();
    store()
        .changedBy(context.batch())
        .forEach(
            (index, days) -> {
              NavigableSet<LocalDate> published = days.headSet(context.lastClosed(), true);
              if (!published.isEmpty()) {
                notes.addAll(alert(index, published));
              }
            });
    return notes;
  }

  /** One alert for all the days. Returns it, with what could not be compared. */
  private List<String> alert(IndexId index, NavigableSet<LocalDate> days) {
    Optional<Reconciler> reconciler = Reconciler.find(context, index);
    if (reconciler.isEmpty()) {
      return List.of();
    }
    Reconciliation result =
        reconciler
            .get()
            .published(
                reconciler.get().loaded(days.first(), days.last()),
                days::contains,
                store().setting(index).tolerance());
    NavigableSet<LocalDate> breaks = result.breaks();
    List<String> sentences = new ArrayList<>();
    if (!breaks.isEmpty()) {
      sentences.add(
          "The parallel run of %s breaks%s. %s"
              .formatted(
                  index,
                  breaks.size() == 1
                      ? ""
                      : " on %s days from %s".formatted(breaks.size(), breaks.first()),
                  result.describe(breaks.last())));
    }
    sentences.addAll(result.notCompared());
    if (sentences.isEmpty()) {
      return List.of();
    }
    String message = String.join(" ", sentences);
    // Figures that are sent again raise no second alert, and figures that change do.
    context.alert(
        Alert.Kind.DATA,
        "parallel/%s/%s %s"
            .formatted(
                index,
                breaks.isEmpty() ? days.last() : breaks.last(),
                Digest.of(message).substring(0, 8)),
        message);
    return List.of(message);
  }

  /** Other calculators publish nothing on a day when all of an index's markets are shut. */
  private boolean trades(IndexDefinition index, CloseHoldings holdings) {
    LocalDate day = holdings.closed().date();
    Holdings own = holdings.closed().holdings().getOrDefault(index.id(), Holdings.NONE);
    MarketClosures closures = context.closures();
    return FamilyState.held(
            own.all().isEmpty() ? holdings.closed().holdings().values() : List.of(own))
        .stream()
        .map(security -> context.facts().describe(security, day).market())
        .distinct()
        .anyMatch(
            market -> closures.calendars().find(market).isEmpty() || !closures.isShut(market, day));
  }

  private ParallelStore store() {
    return new ParallelStore(context.sql());
  }
}
