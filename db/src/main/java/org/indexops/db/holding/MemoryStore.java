package org.indexops.db.holding;

import static org.indexops.db.jooq.Tables.MEMORY;
import static org.indexops.db.jooq.Tables.MEMORY_ENTRY;
import static org.indexops.db.jooq.Tables.MEMORY_MARKET;
import static org.indexops.db.jooq.Tables.MEMORY_NEWCOMER;
import static org.indexops.db.jooq.Tables.MEMORY_PAST_MEMBERS;
import static org.indexops.db.jooq.Tables.MEMORY_SLOT;
import static org.indexops.db.jooq.Tables.SNAPSHOT_MEMORY;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Copy;
import org.indexops.db.jooq.tables.records.MemoryEntryRecord;
import org.indexops.db.jooq.tables.records.MemoryMarketRecord;
import org.indexops.db.jooq.tables.records.MemoryNewcomerRecord;
import org.indexops.db.jooq.tables.records.MemoryPastMembersRecord;
import org.indexops.db.jooq.tables.records.SnapshotMemoryRecord;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** What a family remembers at a snapshot, or will once a proposal is implemented. */
public record MemoryStore(DSLContext sql) {
  /** Returns its id, or null if there is nothing to remember. */
  public @Nullable Long add(Memory memory) {
    if (memory.equals(Memory.NONE)) {
      return null;
    }
    long id = sql.insertInto(MEMORY).defaultValues().returning().fetchSingle().getMemoryId();
    Copy.<Map.Entry<SecurityId, Memory.Slot>>into(MEMORY_SLOT)
        .column(MEMORY_SLOT.MEMORY_ID, slot -> id)
        .column(MEMORY_SLOT.SECURITY_ID, slot -> slot.getKey().value())
        .column(MEMORY_SLOT.COMPANY_SIZE, slot -> slot.getValue().company().code())
        .column(MEMORY_SLOT.HELD_SIZE, slot -> slot.getValue().held().code())
        .write(sql, memory.slots().entrySet());
    memory
        .markets()
        .forEach(
            (market, at) ->
                sql.executeInsert(
                    new MemoryMarketRecord(
                        id,
                        market,
                        at.large().companies(),
                        at.large().size(),
                        at.standard().companies(),
                        at.standard().size(),
                        at.imi().companies(),
                        at.imi().size())));
    for (EarlyEntry entry : memory.entries()) {
      Reason reason = entry.reason();
      sql.executeInsert(
          new MemoryEntryRecord(
              id,
              entry.security().value(),
              entry.announced(),
              entry.effective(),
              entry.size().code(),
              reason.rule(),
              reason.text(),
              reason.figure(),
              reason.threshold()));
    }
    for (Newcomer newcomer : memory.newcomers()) {
      Newcomer.Origin origin = newcomer.origin();
      Newcomer.Predecessor predecessor = newcomer.predecessor();
      sql.executeInsert(
          new MemoryNewcomerRecord(
              id,
              newcomer.security().value(),
              origin.kind().code(),
              origin.source().value(),
              origin.event(),
              origin.close(),
              origin.announced(),
              origin.cappingFactor(),
              newcomer.firstClose(),
              predecessor == null ? null : predecessor.size().code(),
              predecessor == null ? null : predecessor.fullCap()));
    }
    new SizingStore(sql).add(id, memory);
    new FactorStore(sql).add(id, memory.factors());
    memory
        .pastMembers()
        .forEach(
            (day, past) ->
                sql.executeInsert(
                    new MemoryPastMembersRecord(
                        id,
                        day,
                        past.keptUntil(),
                        past.members().stream()
                            .map(SecurityId::value)
                            .sorted()
                            .toArray(String[]::new))));
    return id;
  }

  /** For an index other than the root. */
  void add(long snapshot, IndexId index, Memory memory) {
    Long id = add(memory);
    if (id != null) {
      sql.executeInsert(new SnapshotMemoryRecord(snapshot, index.value(), id));
    }
  }

  /** Of the indexes other than the root that remember anything. */
  Map<IndexId, Memory> at(long snapshot) {
    return sql.selectFrom(SNAPSHOT_MEMORY)
        .where(SNAPSHOT_MEMORY.SNAPSHOT_ID.eq(snapshot))
        .fetchMap(row -> new IndexId(row.getIndexId()), row -> read(row.getMemoryId()));
  }

  public Memory read(@Nullable Long id) {
    if (id == null) {
      return Memory.NONE;
    }
    return new Memory(
        sql.selectFrom(MEMORY_SLOT)
            .where(MEMORY_SLOT.MEMORY_ID.eq(id))
            .fetchMap(
                row -> new SecurityId(row.getSecurityId()),
                row -> new Memory.Slot(size(row.getCompanySize()), size(row.getHeldSize()))),
        sql.selectFrom(MEMORY_MARKET)
            .where(MEMORY_MARKET.MEMORY_ID.eq(id))
            .fetchMap(
                MemoryMarketRecord::getMarket,
                row ->
                    new Memory.Cutoffs(
                        new Memory.Cutoff(row.getLargeCompanies(), row.getLargeCutoff()),
                        new Memory.Cutoff(row.getStandardCompanies(), row.getStandardCutoff()),
                        new Memory.Cutoff(row.getImiCompanies(), row.getImiCutoff()))),
        sql.selectFrom(MEMORY_ENTRY)
            .where(MEMORY_ENTRY.MEMORY_ID.eq(id))
            .fetch(
                row ->
                    new EarlyEntry(
                        new SecurityId(row.getSecurityId()),
                        row.getAnnounced(),
                        row.getEffective(),
                        size(row.getSize()),
                        new Reason(
                            row.getRule(), row.getReason(), row.getFigure(), row.getThreshold()))),
        sql.selectFrom(MEMORY_NEWCOMER)
            .where(MEMORY_NEWCOMER.MEMORY_ID.eq(id))
            .fetch(MemoryStore::newcomer),
        new SizingStore(sql).references(id),
        new SizingStore(sql).sizing(id),
        new FactorStore(sql).read(id),
        sql.selectFrom(MEMORY_PAST_MEMBERS)
            .where(MEMORY_PAST_MEMBERS.MEMORY_ID.eq(id))
            .fetchMap(
                MemoryPastMembersRecord::getDay,
                row ->
                    new Memory.PastMembers(
                        row.getKeptUntil(),
                        Stream.of(row.getSecurityIds())
                            .map(SecurityId::new)
                            .collect(Collectors.toSet()))));
  }

  private static Newcomer newcomer(MemoryNewcomerRecord row) {
    return new Newcomer(
        new SecurityId(row.getSecurityId()),
        new Newcomer.Origin(
            Coded.parse(Newcomer.Kind.class, row.getKind()),
            new SecurityId(row.getSourceId()),
            row.getEvent(),
            row.getEventClose(),
            row.getAnnounced(),
            row.getCappingFactor()),
        row.getFirstClose(),
        row.getPredecessorSize() == null
            ? null
            : new Newcomer.Predecessor(
                size(row.getPredecessorSize()), row.getPredecessorFullCap()));
  }

  private static Size size(String code) {
    return Coded.parse(Size.class, code);
  }
}
