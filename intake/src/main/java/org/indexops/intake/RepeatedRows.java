package org.indexops.intake;

import static org.indexops.db.jooq.Tables.BACKFILL;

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
import org.indexops.db.input.PrivateInputs;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.RepeatedPrices;
import org.indexops.db.input.Sourced;
import org.indexops.intake.table.KeyedTable;
import org.indexops.intake.table.PolicyTables;
import org.indexops.intake.table.PrivateTables;
import org.indexops.intake.yaml.FeedsFile;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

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
  private final Map<Sourced<?>, Repeat> rows = new LinkedHashMap<>();
  private final Map<RepeatedPrices.Group, Repeat> prices = new LinkedHashMap<>();
  private final Set<Sourced<?>> passedOver = new HashSet<>();
  private @Nullable Set<Object> everyVersion;
  private boolean restores;

  RepeatedRows(DSLContext sql, LoadHistory history, FolderContents contents) {
    this.sql = sql;
    this.history = history;
    this.contents = contents;
  }

  /** Decides on each repeat, warns of it, and takes the prices passed over out of staging. */
  void sift(Inputs changes, Inputs known, PrivateLoad privateLoad, Occasion occasion) {
    PrivateInputs privateChanges = privateLoad.changes();
    find(changes, known);
    find(PrivateTables.ASSETS, privateChanges.assets(), privateLoad.known().assets());
    find(PrivateTables.VALUATIONS, privateChanges.valuations(), privateLoad.known().valuations());
    find(PrivateTables.ESTIMATES, privateChanges.estimates(), privateLoad.known().estimates());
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
                                  new Repeat(
                                      row.file(), 0, row.row().id().value(), 1, history.of(now)))));
    }
    List<Repeat> all = Stream.concat(rows.values().stream(), prices.values().stream()).toList();
    if (all.isEmpty()) {
      return;
    }
    boolean nothingNew =
        occasion.unchanged() || bringsNothingNew(changes.size() + privateChanges.size(), all);
    Function<Repeat, Repeat.Outcome> rule = rule(occasion, nothingNew, writtenToUndo(all));
    Map<Repeat.Outcome, List<Repeat>> outcomes =
        all.stream().collect(Collectors.groupingBy(rule, TreeMap::new, Collectors.toList()));
    outcomes.forEach((outcome, repeats) -> outcome.report(repeats, contents.faults()));
    restores = outcomes.containsKey(Repeat.Outcome.RESTORED);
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
  private Function<Repeat, Repeat.Outcome> rule(
      Occasion occasion, boolean nothingNew, Set<String> writtenToUndo) {
    long newest = occasion.files().stream().mapToLong(history::firstLoad).max().orElse(0);
    Set<LoadedFile> others = new HashSet<>(history.otherThan(occasion.files()));
    return repeat -> {
      LoadedFile later = repeat.replacedBy();
      if (later.isDecision()) {
        return Repeat.Outcome.KEPT_DECISION;
      }
      if (occasion.unchanged() && !others.contains(later)) {
        return Repeat.Outcome.SETTLED;
      }
      if (history.isVersionOf(later, repeat.file())) {
        return Repeat.Outcome.STORED;
      }
      if (writtenToUndo.contains(repeat.file())) {
        return Repeat.Outcome.RESTORED;
      }
      if (!nothingNew || later.batch() <= newest) {
        return Repeat.Outcome.KEPT_FIX;
      }
      return meansToUndo(occasion, repeat, newest)
          ? Repeat.Outcome.RESTORED
          : Repeat.Outcome.KEPT_UNLESS_NAMED;
    };
  }

  /**
   * Whether the original's return is taken as a wish to undo the fix. A route that may run
   * unattended gives way to a fix that someone has loaded a second time.
   */
  private boolean meansToUndo(Occasion occasion, Repeat repeat, long newest) {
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
  private Set<String> writtenToUndo(List<Repeat> repeats) {
    Map<String, Long> counts =
        repeats.stream()
            .collect(Collectors.groupingBy(Repeat::file, Collectors.summingLong(Repeat::rows)));
    return contents.files().all().stream()
        .filter(
            file -> Objects.equals(counts.get(file.name()), file.rows()) && history.isUnseen(file))
        .map(BatchFile::name)
        .collect(Collectors.toSet());
  }

  private boolean bringsNothingNew(int changedRows, List<Repeat> repeats) {
    return changedRows == rows.size()
        && contents.files().all().stream()
            .noneMatch(file -> file.name().equals(FeedsFile.NAME) && history.firstLoad(file) == 0)
        && repeats.stream()
            .noneMatch(repeat -> history.isVersionOf(repeat.replacedBy(), repeat.file()))
        && contents.staging().changes() <= prices.values().stream().mapToLong(Repeat::rows).sum();
  }

  private void find(Inputs changes, Inputs known) {
    find(KeyedTable.SECURITIES, changes.securities(), known.securities());
    find(KeyedTable.EVENTS, changes.events(), known.events());
    find(KeyedTable.FX, changes.fx(), known.fx());
    find(KeyedTable.WITHHOLDING, changes.withholding(), known.withholding());
    find(KeyedTable.CLOSURES, changes.closures(), known.closures());
    find(KeyedTable.REVIEW_DATES, changes.reviewDates(), known.reviewDates());
    find(PolicyTables.COUNTRIES, changes.policy().countries(), known.policy().countries());
    find(PolicyTables.CODES, changes.policy().codes(), known.policy().codes());
    find(PolicyTables.TYPES, changes.policy().types(), known.policy().types());
    find(PolicyTables.THRESHOLDS, changes.policy().thresholds(), known.policy().thresholds());
    findSpells(changes.memberships(), known.memberships());
  }

  private <T> void find(KeyedTable<T> table, List<Sourced<T>> changes, List<Sourced<T>> known) {
    if (changes.isEmpty()) {
      return;
    }
    Map<List<?>, Sourced<T>> inForce = new HashMap<>();
    known.forEach(row -> inForce.put(table.key().apply(row.row()), row));
    for (Sourced<T> row : changes) {
      Sourced<T> current = inForce.get(table.key().apply(row.row()));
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
          .ifPresent(current -> note(KeyedTable.MEMBERSHIPS, row, current));
    }
  }

  private static boolean startsBeforeEnd(Membership one, Membership other) {
    return other.deleted() == null || one.added().isBefore(other.deleted());
  }

  private <T> void note(KeyedTable<T> table, Sourced<T> row, Sourced<T> current) {
    if (everyVersion == null) {
      everyVersion = new ReferenceStore(sql).everyVersion();
    }
    String key =
        table.key().apply(row.row()).stream()
            .map(Object::toString)
            .collect(Collectors.joining(", "));
    LoadedFile later = history.of(current);
    if (everyVersion.contains(row.row())) {
      rows.put(row, new Repeat(row.file(), row.line(), key, 1, later));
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

  private Repeat repeat(RepeatedPrices.Group group) {
    return new Repeat(
        contents.files().name(group.file()),
        group.line(),
        group.first().security() + ", " + group.first().day(),
        group.rows(),
        history.in(group.replacedIn(), file -> file.number() == group.replacedByFile()));
  }
}
