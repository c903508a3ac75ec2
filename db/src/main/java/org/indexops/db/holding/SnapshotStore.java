package org.indexops.db.holding;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.HOLDING;
import static org.indexops.db.jooq.Tables.SNAPSHOT;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.OverlayBase;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.Copy;
import org.indexops.db.FamilyCache;
import org.indexops.db.Rows;
import org.indexops.db.jooq.tables.records.SnapshotRecord;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * A family's holdings and marks. There is a snapshot after each stretch of closes, each day on
 * which a membership changed, and each implementation. A day's last one is its holdings after the
 * close. A restatement writes a newer one for each day that it replaces.
 */
public class SnapshotStore {
  private final DSLContext sql;

  public SnapshotStore(DSLContext sql) {
    this.sql = sql;
  }

  private record Line(long snapshot, IndexId index, Holding holding, double weight) {}

  /** A constituent as it is published. */
  public record Constituent(IndexId index, Holding holding, double weight) {}

  private static final Copy<Line> LINES =
      Copy.<Line>into(HOLDING)
          .column(HOLDING.SNAPSHOT_ID, Line::snapshot)
          .column(HOLDING.INDEX_ID, line -> line.index().value())
          .column(HOLDING.SECURITY_ID, line -> line.holding().security().value())
          .column(HOLDING.SHARES, line -> line.holding().terms().shares())
          .column(HOLDING.FREE_FLOAT, line -> line.holding().terms().freeFloat())
          .column(HOLDING.FIF, line -> line.holding().terms().fif().value())
          .column(HOLDING.FIF_BASIS, line -> line.holding().terms().rule().basis().code())
          .column(HOLDING.INCLUSION, line -> line.holding().terms().rule().inclusion())
          .column(HOLDING.CAPPING_FACTOR, line -> line.holding().cappingFactor())
          .column(HOLDING.WEIGHT, Line::weight);

  public void add(FamilyState state, Valuation market, long batch) {
    Family family = market.facts().family();
    Long memoryId = memoryId(family, state.memory(family));
    Optional<SnapshotRecord> previous =
        family.lineage().reviewLeads().isEmpty()
            ? Optional.empty()
            : head(family, DSL.noCondition());
    Optional<Map<IndexId, Holdings>> amended =
        previous
            .flatMap(row -> recalled(family, row))
            .flatMap(before -> amended(before, state, family));
    Long baseId =
        amended.isEmpty()
            ? null
            : previous
                .map(row -> Objects.requireNonNullElse(row.getBaseId(), row.getSnapshotId()))
                .orElseThrow();
    long id =
        sql.insertInto(SNAPSHOT)
            .set(SNAPSHOT.FAMILY_ID, family.id().value())
            .set(SNAPSHOT.BUSINESS_DATE, state.date())
            .set(SNAPSHOT.BATCH_ID, batch)
            .set(SNAPSHOT.MEMORY_ID, memoryId)
            .set(SNAPSHOT.BASE_ID, baseId)
            .returning()
            .fetchSingle()
            .getSnapshotId();
    ToDoubleFunction<SecurityId> once = usdPrices(state, market);
    LINES.stream(
        sql,
        out ->
            new TreeMap<>(amended.orElse(state.holdings()))
                .forEach(
                    (index, holdings) ->
                        holdings.forEachWeight(
                            once,
                            (holding, weight) ->
                                out.accept(new Line(id, index, holding, weight)))));
    if (baseId == null) {
      new MarkStore(sql).add(id, state.marks());
    }
    new OverlayBaseStore(sql).add(id, state);
    state
        .holdings()
        .forEach(
            (index, holdings) -> {
              if (!index.equals(family.id())) {
                new MemoryStore(sql).add(id, index, holdings.memory());
              }
            });
    FamilyCache.keep(sql, family.id(), id, state);
  }

  /**
   * The holdings that a step changed, if they say all that it did: it changed derived indexes
   * alone, at the same close and prices, and left none of them empty.
   */
  @SuppressWarnings("ReferenceEquality") // Unchanged holdings are the same object.
  protected static Optional<Map<IndexId, Holdings>> amended(
      FamilyState before, FamilyState after, Family family) {
    if (!before.date().equals(after.date())
        || !before.holdings().keySet().equals(after.holdings().keySet())
        || !before.marks().equals(after.marks())) {
      return Optional.empty();
    }
    Map<IndexId, Holdings> changed = new HashMap<>(after.holdings());
    changed.entrySet().removeIf(index -> index.getValue() == before.holdings().get(index.getKey()));
    return changed.containsKey(family.id())
            || changed.values().stream().anyMatch(held -> held.all().isEmpty())
        ? Optional.empty()
        : Optional.of(changed);
  }

  /** The prices that give a snapshot's weights. Each is worked out once. */
  protected static ToDoubleFunction<SecurityId> usdPrices(FamilyState state, Valuation market) {
    Valuation marked = state.valuation(market.facts(), market.prices());
    Map<SecurityId, Double> usdPrices = new HashMap<>();
    return security -> usdPrices.computeIfAbsent(security, marked::usdPrice);
  }

  /** The inputs on which a day that has a snapshot was first closed. */
  public long batchOfClose(IndexId family, LocalDate day) {
    return sql.select(SNAPSHOT.BATCH_ID)
        .from(SNAPSHOT)
        .where(SNAPSHOT.FAMILY_ID.eq(family.value()), SNAPSHOT.BUSINESS_DATE.eq(day))
        .orderBy(SNAPSHOT.SNAPSHOT_ID)
        .limit(1)
        .fetchSingle()
        .value1();
  }

  public Optional<LocalDate> lastDay(IndexId family) {
    return sql.select(DSL.max(SNAPSHOT.BUSINESS_DATE))
        .from(SNAPSHOT)
        .where(SNAPSHOT.FAMILY_ID.eq(family.value()))
        .fetchOptional()
        .map(row -> row.value1());
  }

  /** The securities in any of a family's indexes, without their terms. */
  public Set<SecurityId> held(IndexId family) {
    return sql.selectDistinct(HOLDING.SECURITY_ID)
        .from(HOLDING)
        .where(
            // A partial snapshot has the marks of its base, and so the same securities.
            HOLDING.SNAPSHOT_ID.eq(
                DSL.select(DSL.coalesce(SNAPSHOT.BASE_ID, SNAPSHOT.SNAPSHOT_ID))
                    .from(SNAPSHOT)
                    .where(SNAPSHOT.FAMILY_ID.eq(family.value()))
                    .orderBy(SNAPSHOT.BUSINESS_DATE.desc(), SNAPSHOT.SNAPSHOT_ID.desc())
                    .limit(1)))
        .fetchSet(row -> new SecurityId(row.value1()));
  }

  /** For each family that has closed a day. */
  public Map<IndexId, LocalDate> lastDays() {
    return sql.select(SNAPSHOT.FAMILY_ID, DSL.max(SNAPSHOT.BUSINESS_DATE))
        .from(SNAPSHOT)
        .groupBy(SNAPSHOT.FAMILY_ID)
        .fetchMap(row -> new IndexId(row.value1()), row -> row.value2());
  }

  /** The id of each day's last snapshot. */
  public NavigableMap<LocalDate, Long> closing(IndexId family) {
    return closing(family, Long.MAX_VALUE);
  }

  /** As things stood when a given snapshot was the latest. */
  public NavigableMap<LocalDate, Long> closing(IndexId family, long upTo) {
    Field<Long> last = DSL.max(SNAPSHOT.SNAPSHOT_ID);
    return new TreeMap<>(
        sql.select(SNAPSHOT.BUSINESS_DATE, last)
            .from(SNAPSHOT)
            .where(SNAPSHOT.FAMILY_ID.eq(family.value()), SNAPSHOT.SNAPSHOT_ID.le(upTo))
            .groupBy(SNAPSHOT.BUSINESS_DATE)
            .fetchMap(SNAPSHOT.BUSINESS_DATE, last));
  }

  /** The state after a day on which there is a snapshot. */
  public FamilyState after(Family family, LocalDate day) {
    return last(family, SNAPSHOT.BUSINESS_DATE.eq(day));
  }

  public FamilyState read(Family family, long snapshot) {
    return last(family, SNAPSHOT.SNAPSHOT_ID.eq(snapshot));
  }

  public Marks marks(long snapshot) {
    return new MarkStore(sql).read(new PartialSnapshots(sql).baseOf(snapshot));
  }

  public FamilyState latest(Family family) {
    return last(family, DSL.noCondition());
  }

  private FamilyState last(Family family, Condition when) {
    return head(family, when)
        .map(
            row ->
                recalled(family, row)
                    .orElseGet(
                        () ->
                            state(
                                family,
                                row.getSnapshotId(),
                                row.getBusinessDate(),
                                new MemoryStore(sql).read(row.getMemoryId()))))
        .orElseGet(() -> FamilyState.beforeLaunch(family));
  }

  private Optional<SnapshotRecord> head(Family family, Condition when) {
    return sql.selectFrom(SNAPSHOT)
        .where(SNAPSHOT.FAMILY_ID.eq(family.id().value()), when)
        .orderBy(SNAPSHOT.BUSINESS_DATE.desc(), SNAPSHOT.SNAPSHOT_ID.desc())
        .limit(1)
        .fetchOptional();
  }

  /** Under another definition, the same rows make a state with other indexes. */
  private Optional<FamilyState> recalled(Family family, SnapshotRecord row) {
    return FamilyCache.find(sql, family.id(), row.getSnapshotId(), FamilyState.class)
        .filter(state -> state.holdings().keySet().equals(launched(family, state.date())));
  }

  /** Most closes leave the memory as it was, and then share its rows. */
  private @Nullable Long memoryId(Family family, Memory memory) {
    return memory.equals(Memory.NONE)
        ? null
        : head(family, DSL.noCondition())
            .filter(
                row ->
                    recalled(family, row)
                        .filter(last -> last.memory(family).equals(memory))
                        .isPresent())
            .map(SnapshotRecord::getMemoryId)
            .orElseGet(() -> new MemoryStore(sql).add(memory));
  }

  private static Set<IndexId> launched(Family family, LocalDate date) {
    return family.indexes().stream()
        .filter(index -> !index.baseDate().isAfter(date))
        .map(IndexDefinition::id)
        .collect(Collectors.toSet());
  }

  /** In order of index and security. */
  public List<Constituent> constituents(long snapshot) {

    return Rows.list(
        sql,
        DSL.select(
                HOLDING.INDEX_ID,
                HOLDING.SECURITY_ID,
                HOLDING.CAPPING_FACTOR,
                HOLDING.WEIGHT,
                HOLDING.SHARES,
                HOLDING.FREE_FLOAT,
                HOLDING.FIF,
                HOLDING.FIF_BASIS,
                HOLDING.INCLUSION)
            .from(HOLDING)
            .where(new PartialSnapshots(sql).holdings(snapshot))
            .orderBy(HOLDING.INDEX_ID, HOLDING.SECURITY_ID),
        row ->
            new Constituent(
                new IndexId(row.getString(1)),
                new Holding(
                    new SecurityId(row.getString(2)), StoredTerms.read(row, 5), row.getDouble(3)),
                row.getDouble(4)));
  }

  private FamilyState state(Family family, long snapshot, LocalDate date, Memory memory) {
    Map<IndexId, SortedMap<SecurityId, Holding>> members = new HashMap<>();
    launched(family, date).forEach(index -> members.put(index, new TreeMap<>()));
    constituents(snapshot)
        .forEach(
            line ->
                requireNonNull(members.get(line.index()))
                    .put(line.holding().security(), line.holding()));
    Map<IndexId, Memory> derived = new MemoryStore(sql).at(snapshot);
    Map<IndexId, OverlayBase> overlays = new OverlayBaseStore(sql).at(snapshot);
    Map<IndexId, Holdings> holdings = new HashMap<>();
    members.forEach(
        (index, held) ->
            holdings.put(
                index,
                new Holdings(
                    held,
                    index.equals(family.id()) ? memory : derived.getOrDefault(index, Memory.NONE),
                    overlays.get(index))));
    return new FamilyState(date, holdings, marks(snapshot));
  }
}
