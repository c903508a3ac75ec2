package org.indexops.intake.load;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.calculation.policy.ThresholdRow;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.NoDatabase;
import org.indexops.db.input.InMemoryPrices;
import org.indexops.db.input.InMemoryStaging;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTable;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.Faults;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.check.Findings;
import org.indexops.intake.check.InputSnapshot;

/** A folder that is read and checked as a store's first load is, and then kept in memory. */
public final class InMemoryLoad {
  public static final long BATCH = 1;

  private final FolderContents priced;
  private final InMemoryStaging staging;
  private final TradingCalendars calendars;
  private final LocalDate today;
  private final InputSnapshot snapshot;
  private final InMemoryPrices prices;
  private final LoadSummary summary;

  /** {@code priced} is the reading whose prices are in {@code staging}. */
  private InMemoryLoad(
      FolderContents contents,
      FolderContents priced,
      InMemoryStaging staging,
      TradingCalendars calendars,
      LocalDate today) {
    this.priced = priced;
    this.staging = staging;
    this.calendars = calendars;
    this.today = today;
    Inputs none = Inputs.of(List.of());
    InputSnapshot before = new InputSnapshot(BATCH - 1, none, none.referenceData());
    PrivateLoad privateLoad = PrivateLoad.onto(none, contents.rows());
    Inputs rows = privateLoad.loaded();
    Inputs ordered = inOrderOfKey(rows);
    InputSnapshot after = new InputSnapshot(BATCH, ordered, ordered.referenceData());
    snapshot = after;
    prices = staging.prices(BATCH, ordered, after.data(), priced.files()::name);
    Faults faults = contents.faults();
    Findings findings = new Findings(faults, BATCH);
    new LoadChecks(prices, calendars, Map.of(), false, today)
        .run(
            new PendingBatch(contents, before, rows, rows.events(), privateLoad, true),
            after,
            findings,
            () -> privateLoad.check(NoDatabase.SQL, before, after, () -> ordered, today, findings));
    summary =
        new LoadSummary(BATCH, contents.files().all(), 0, faults.warnings(), faults.skipped());
  }

  /** Throws {@link BadInputException} with every fault found. */
  public static InMemoryLoad of(
      Path folder, TradingCalendars calendars, LocalDate today, Consumer<String> progress) {
    InMemoryStaging staging = new InMemoryStaging();
    FolderContents contents = read(folder, staging, progress);
    return new InMemoryLoad(contents, contents, staging, calendars, today);
  }

  /**
   * Another folder's definitions. Unless it has prices of its own, each table that it lacks is this
   * load's.
   */
  public InMemoryLoad varied(Path folder, Consumer<String> progress) {
    InMemoryStaging own = new InMemoryStaging();
    FolderContents other = read(folder, own, progress);
    if (!other.firstPrices().isEmpty()) {
      return new InMemoryLoad(other, other, own, calendars, today);
    }
    Inputs inherited = snapshot.rows().where(bearsOn(Sourced.rows(other.rows().indexes())));
    Inputs rows = other.rows();
    for (StoredTable<?> table : StoredTables.all()) {
      rows = rows.rows(table).isEmpty() ? withRowsOf(inherited, table, rows) : rows;
    }
    return new InMemoryLoad(
        new FolderContents(
            other.files(), rows, own, List.of(), Set.of(), other.lines(), other.faults()),
        priced,
        staging,
        calendars,
        today);
  }

  public ReferenceData data() {
    return snapshot.data();
  }

  public InMemoryPrices prices() {
    return prices;
  }

  public LoadSummary summary() {
    return summary;
  }

  private static FolderContents read(
      Path folder, InMemoryStaging staging, Consumer<String> progress) {
    return new FolderReader(folder, new BatchFiles(Map.of(), progress), BATCH, List.of())
        .readAll(staging, progress);
  }

  /** Leaves out the rows about an index that the definitions lack, or whose members they select. */
  private static Predicate<Sourced<?>> bearsOn(List<IndexDefinition> definitions) {
    Set<IndexId> defined =
        definitions.stream().map(IndexDefinition::id).collect(Collectors.toSet());
    Set<IndexId> supplied =
        definitions.stream()
            .filter(index -> index.methodology().has(MethodologyId.Trait.SUPPLIED_MEMBERS))
            .map(IndexDefinition::id)
            .collect(Collectors.toSet());
    return sourced -> {
      if (sourced.row() instanceof Membership spell) {
        return supplied.contains(spell.index());
      }
      if (sourced.row() instanceof SuppliedWeight weight) {
        return supplied.contains(weight.index());
      }
      if (sourced.row() instanceof ReviewDatesRow dates) {
        return defined.contains(dates.index());
      }
      return !(sourced.row() instanceof ThresholdRow threshold)
          || defined.contains(threshold.index());
    };
  }

  private static <T> Inputs withRowsOf(Inputs from, StoredTable<T> table, Inputs into) {
    return into.with(table, from.rows(table));
  }

  /** Checks and sums count on the order in which a store gives rows back. */
  private static Inputs inOrderOfKey(Inputs rows) {
    Inputs ordered =
        Inputs.of(
            rows.indexes().stream()
                .sorted(Comparator.comparing(index -> index.row().id()))
                .toList());
    for (StoredTable<?> table : StoredTables.all()) {
      ordered = withOrdered(rows, table, ordered);
    }
    return ordered;
  }

  private static <T> Inputs withOrdered(Inputs from, StoredTable<T> table, Inputs into) {
    return into.with(table, table.inOrderOfKey(from.rows(table)));
  }
}
