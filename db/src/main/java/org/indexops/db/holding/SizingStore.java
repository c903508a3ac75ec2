package org.indexops.db.holding;

import static org.indexops.db.jooq.Tables.MEMORY_REFERENCE;
import static org.indexops.db.jooq.Tables.MEMORY_SEGMENT_SIZING;
import static org.indexops.db.jooq.Tables.MEMORY_SIZING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.indexops.calculation.holding.MarketSizing;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.Segment;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.MemoryReferenceRecord;
import org.indexops.db.jooq.tables.records.MemorySegmentSizingRecord;
import org.indexops.db.jooq.tables.records.MemorySizingRecord;
import org.jooq.DSLContext;
import org.jooq.TableRecord;

/** The parts of a memory that come of sizing GIMI's markets. */
record SizingStore(DSLContext sql) {
  void add(long id, Memory memory) {
    memory
        .references()
        .forEach(
            (source, at) ->
                sql.executeInsert(
                    new MemoryReferenceRecord(
                        id,
                        source.code(),
                        at.minimum().companies(),
                        at.minimum().size(),
                        at.large().companies(),
                        at.large().size(),
                        at.standard().companies(),
                        at.standard().size(),
                        at.imi().companies(),
                        at.imi().size())));
    List<TableRecord<?>> rows = new ArrayList<>();
    for (MarketSizing market : memory.sizing()) {
      rows.add(
          new MemorySizingRecord(
              id,
              market.market(),
              market.minimumSize(),
              market.curve().stream().map(MarketSizing.Point::fullCap).toArray(Double[]::new),
              market.curve().stream().map(MarketSizing.Point::coverage).toArray(Double[]::new)));
      for (MarketSizing.SegmentSizing at : market.segments()) {
        rows.add(
            new MemorySegmentSizingRecord(
                id,
                market.market(),
                at.segment().code(),
                at.reference(),
                at.rangeLow(),
                at.rangeHigh(),
                at.companiesBefore(),
                at.companiesAfter(),
                at.cutoff(),
                at.coverage(),
                at.basis()));
      }
    }
    sql.batchInsert(rows).execute();
  }

  Map<Memory.Source, Memory.References> references(long id) {
    return sql.selectFrom(MEMORY_REFERENCE)
        .where(MEMORY_REFERENCE.MEMORY_ID.eq(id))
        .fetchMap(
            row -> Coded.parse(Memory.Source.class, row.getSource()),
            row ->
                new Memory.References(
                    new Memory.Cutoff(row.getMinimumRank(), row.getMinimumSize()),
                    new Memory.Cutoff(row.getLargeRank(), row.getLargeSize()),
                    new Memory.Cutoff(row.getStandardRank(), row.getStandardSize()),
                    new Memory.Cutoff(row.getImiRank(), row.getImiSize())));
  }

  List<MarketSizing> sizing(long id) {
    Map<String, List<MarketSizing.SegmentSizing>> segments =
        sql.selectFrom(MEMORY_SEGMENT_SIZING)
            .where(MEMORY_SEGMENT_SIZING.MEMORY_ID.eq(id))
            .fetchGroups(MemorySegmentSizingRecord::getMarket, SizingStore::segment);
    return sql.selectFrom(MEMORY_SIZING)
        .where(MEMORY_SIZING.MEMORY_ID.eq(id))
        .fetch(
            row ->
                new MarketSizing(
                    row.getMarket(),
                    row.getMinimumSize(),
                    segments.getOrDefault(row.getMarket(), List.of()).stream()
                        .sorted(
                            Comparator.comparingInt(
                                at -> MarketSizing.SEGMENTS.indexOf(at.segment())))
                        .toList(),
                    IntStream.range(0, row.getFullCaps().length)
                        .mapToObj(
                            i ->
                                new MarketSizing.Point(row.getFullCaps()[i], row.getCoverages()[i]))
                        .toList()));
  }

  private static MarketSizing.SegmentSizing segment(MemorySegmentSizingRecord row) {
    return new MarketSizing.SegmentSizing(
        Coded.parse(Segment.class, row.getSegment()),
        row.getReference(),
        row.getRangeLow(),
        row.getRangeHigh(),
        row.getCompaniesBefore(),
        row.getCompaniesAfter(),
        row.getCutoff(),
        row.getCoverage(),
        row.getBasis());
  }
}
