package org.indexops.intake.load;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.market.Membership;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.LoadedFile;
import org.indexops.db.input.RepeatedPrices;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Fault;
import org.indexops.intake.file.FeedsFile;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.jooq.DSLContext;

/**
 * Keeps one input from undoing another. A row that repeats a replaced one is passed over, unless
 * its own file has changed back, or it is loaded in order to undo a fix.
 */
final class RepeatedRows {
  /**
   * How the load came about.
   *
   * @param files those read; or all of the folder's, if none has changed
   * @param unchanged none has changed
   */
  record Occasion(LoadRoute route, List<BatchFile> files, boolean unchanged) {}

  private final DSLContext sql;
  private final LoadHistory history;
  private final FolderContents contents;
  private final Map<Sourced<?>, RepeatedRow> rows = new LinkedHashMap<>();
  private final Map<RepeatedPrices.Group, RepeatedRow> prices = new LinkedHashMap<>();
  private final Set<Sourced<?>> passedOver = new HashSet<>();

  private final Map<InputTable<?>, Set<?>> everyVersion = new HashMap<>();
  private boolean restores;

  RepeatedRows(DSLContext sql, LoadHistory history, FolderContents contents) {
    this.sql = sql;
    this.history = history;
    this.contents = contents;
  }

  /** Decides on each repeat, warns of it, and takes the prices passed over out of staging. */
  void sift(Inputs changes, Inputs known, Occasion occasion) {
    InputTables.all().forEach(table -> find(table, changes, known));
    contents.staging().repeated().forEach(group -> prices.put(group, repeat(group)));
    if (occasion.unchanged()) {
      changes
          .indexes()
          .forEach(
              row ->
                  known.indexes().stream()
                      .filter(now -> now.row().id().equals(row.row().id()))
                      .forEach(
                          now ->
                              rows.put(
                                  row,
                                  new RepeatedRow(
                                      row.file(), 0, row.row().id().value(), 1, history.of(now)))));
    }
    List<RepeatedRow> all =
        Stream.concat(rows.values().stream(), prices.values().stream()).toList();
    if (all.isEmpty()) {
      return;
    }
    boolean nothingNew = occasion.unchanged() || bringsNothingNew(changes.size(), all);
    Function<RepeatedRow, RepeatedRow.Outcome> rule =
        rule(occasion, nothingNew, writtenToUndo(all));
    Map<RepeatedRow.Outcome, List<RepeatedRow>> outcomes =
        all.stream().collect(Collectors.groupingBy(rule, TreeMap::new, Collectors.toList()));
    outcomes.forEach((outcome, repeats) -> outcome.report(repeats, contents.faults()));
    restores = outcomes.containsKey(RepeatedRow.Outcome.RESTORED);
    rows.forEach(
        (row, repeat) -> {
          if (!rule.apply(repeat).stores()) {
            passedOver.add(row);
          }
        });
    contents
        .staging()
        .passOver(
            prices.entrySet().stream()
                .filter(entry -> !rule.apply(entry.getValue()).stores())
                .map(Map.Entry::getKey)
                .toList());
  }

  boolean keeps(Sourced<?> row) {
    return !passedOver.contains(row);
  }

  boolean isRepeat(Sourced<?> row) {
    return rows.containsKey(row);
  }

  boolean restores() {
    return restores;
  }

  /** A file that first came after a fix is not the original, so loading it twice undoes nothing. */
  private Function<RepeatedRow, RepeatedRow.Outcome> rule(
      Occasion occasion, boolean nothingNew, Set<String> writtenToUndo) {
    long newest = occasion.files().stream().mapToLong(history::firstLoad).max().orElse(0);
    Set<LoadedFile> others = new HashSet<>(history.otherThan(occasion.files()));
    return repeat -> {
      LoadedFile later = repeat.replacedBy();
      if (later.isDecision()) {
        return RepeatedRow.Outcome.KEPT_DECISION;
      }
      if (occasion.unchanged() && !others.contains(later)) {
        return RepeatedRow.Outcome.SETTLED;
      }
      if (history.isVersionOf(later, repeat.file())) {
        return RepeatedRow.Outcome.STORED;
      }
      if (writtenToUndo.contains(repeat.file())) {
        return RepeatedRow.Outcome.RESTORED;
      }
      if (!nothingNew || later.batch() <= newest) {
        return RepeatedRow.Outcome.KEPT_FIX;
      }
      return meansToUndo(occasion, repeat, newest)
          ? RepeatedRow.Outcome.RESTORED
          : RepeatedRow.Outcome.KEPT_UNLESS_NAMED;
    };
  }

  /**
   * Whether the original's return is taken as a wish to undo the fix. A route that may run
   * unattended gives way to a fix that someone has loaded a second time.
   */
  private boolean meansToUndo(Occasion occasion, RepeatedRow repeat, long newest) {
    LoadedFile fix = repeat.replacedBy();
    long fixFirstLoaded = history.firstLoad(fix.file());
    boolean insisted = fixFirstLoaded > newest && fix.batch() > fixFirstLoaded;
    return switch (occasion.route()) {
      case NAMED_FILES -> true;
      case FOLDER -> !insisted || history.wasRemoved(fix);
      case INBOX -> !insisted && occasion.files().stream().noneMatch(history::isUnseen);
      case BACKFILL ->
          history.wasRemoved(fix) || (!insisted && fix.file().name().equals(repeat.file()));
    };
  }

  /** The new files that hold nothing but replaced rows, which can have no other purpose. */
  private Set<String> writtenToUndo(List<RepeatedRow> repeats) {
    Map<String, Long> counts =
        repeats.stream()
            .collect(
                Collectors.groupingBy(
                    RepeatedRow::file, Collectors.summingLong(RepeatedRow::rows)));
    return contents.files().all().stream()
        .filter(
            file -> Objects.equals(counts.get(file.name()), file.rows()) && history.isUnseen(file))
        .map(BatchFile::name)
        .collect(Collectors.toSet());
  }

  private boolean bringsNothingNew(int changedRows, List<RepeatedRow> repeats) {
    return changedRows == rows.size()
        && contents.files().all().stream()
            .noneMatch(file -> file.name().equals(FeedsFile.NAME) && history.firstLoad(file) == 0)
        && repeats.stream()
            .noneMatch(repeat -> history.isVersionOf(repeat.replacedBy(), repeat.file()))
        && contents.staging().changes()
            <= prices.values().stream().mapToLong(RepeatedRow::rows).sum();
  }

  private <T> void find(InputTable<T> table, Inputs changes, Inputs known) {
    if (table.rowsIn(changes).isEmpty()) {
      return;
    }
    if (table == InputTables.MEMBERSHIPS) {
      findSpells(changes.memberships(), known.memberships());
      return;
    }
    Map<List<?>, Sourced<T>> inForce = new HashMap<>();
    table.rowsIn(known).forEach(row -> inForce.put(table.keyOf(row.row()), row));
    for (Sourced<T> row : table.rowsIn(changes)) {
      Sourced<T> current = inForce.get(table.keyOf(row.row()));
      if (current != null) {
        note(table, row, current);
      }
    }
  }

  /** A spell replaces those that it overlaps, whatever their start. */
  private void findSpells(List<Sourced<Membership>> changes, List<Sourced<Membership>> known) {
    Function<Sourced<Membership>, List<?>> member =
        row -> List.of(row.row().index(), row.row().security());
    Map<List<?>, List<Sourced<Membership>>> inForce =
        known.stream().collect(Collectors.groupingBy(member));
    for (Sourced<Membership> row : changes) {
      inForce.getOrDefault(member.apply(row), List.of()).stream()
          .max(
              Comparator.comparing(
                      (Sourced<Membership> other) ->
                          startsBeforeEnd(other.row(), row.row())
                              && startsBeforeEnd(row.row(), other.row()))
                  .thenComparing(Sourced::batch))
          .ifPresent(current -> note(InputTables.MEMBERSHIPS, row, current));
    }
  }

  private static boolean startsBeforeEnd(Membership one, Membership other) {
    return other.deleted() == null || one.added().isBefore(other.deleted());
  }

  private <T> void note(InputTable<T> table, Sourced<T> row, Sourced<T> current) {
    Set<?> stored =
        everyVersion.computeIfAbsent(table, any -> table.storage().orElseThrow().everyVersion(sql));
    String key = table.keyText(row.row());
    LoadedFile later = history.of(current);
    if (stored.contains(row.row())) {
      rows.put(row, new RepeatedRow(row.file(), row.line(), key, 1, later));
    } else if (later.isDecision()) {
      contents
          .faults()
          .warn(
              new Fault(
                  row.file(),
                  row.line(),
                  table.keyColumns(),
                  key,
                  "is new or has changed, so it overrides " + later.label()));
    }
  }

  private RepeatedRow repeat(RepeatedPrices.Group group) {
    return new RepeatedRow(
        contents.files().name(group.file()),
        group.line(),
        group.first().security() + ", " + group.first().day(),
        group.rows(),
        history.in(group.replacedIn(), file -> file.number() == group.replacedByFile()));
  }
}
