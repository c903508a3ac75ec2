package org.indexops.db.holding;

import static org.indexops.db.jooq.Tables.OVERLAY_BASE;
import static org.indexops.db.jooq.Tables.OVERLAY_EXPOSURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.OverlayBase;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.db.jooq.tables.records.OverlayBaseRecord;
import org.indexops.db.jooq.tables.records.OverlayExposureRecord;
import org.jooq.DSLContext;

/** Where a snapshot's overlays stand. */
record OverlayBaseStore(DSLContext sql) {

  void add(long snapshot, FamilyState state) {
    List<OverlayBaseRecord> bases = new ArrayList<>();
    List<OverlayExposureRecord> exposures = new ArrayList<>();
    state
        .holdings()
        .forEach(
            (index, holdings) -> {
              OverlayBase base = holdings.overlay();
              if (base != null) {
                bases.add(
                    new OverlayBaseRecord(
                        snapshot, index.value(), base.date(), base.level(), base.growth()));
                for (OverlayBase.Exposure sold : base.exposures()) {
                  exposures.add(
                      new OverlayExposureRecord(
                          snapshot,
                          index.value(),
                          sold.currency().code(),
                          sold.weight(),
                          sold.spot()));
                }
              }
            });
    if (!bases.isEmpty()) {
      sql.batchInsert(bases).execute();
      sql.batchInsert(exposures).execute();
    }
  }

  Map<IndexId, OverlayBase> at(long snapshot) {
    Map<String, List<OverlayBase.Exposure>> exposures =
        sql.selectFrom(OVERLAY_EXPOSURE)
            .where(OVERLAY_EXPOSURE.SNAPSHOT_ID.eq(snapshot))
            .orderBy(OVERLAY_EXPOSURE.CURRENCY)
            .fetchGroups(
                OVERLAY_EXPOSURE.INDEX_ID,
                row ->
                    new OverlayBase.Exposure(
                        new CurrencyCode(row.getCurrency()), row.getWeight(), row.getSpot()));
    return sql.selectFrom(OVERLAY_BASE)
        .where(OVERLAY_BASE.SNAPSHOT_ID.eq(snapshot))
        .fetchMap(
            row -> new IndexId(row.getIndexId()),
            row ->
                new OverlayBase(
                    row.getBaseDate(),
                    row.getLevel(),
                    row.getGrowth(),
                    exposures.getOrDefault(row.getIndexId(), List.of())));
  }
}
