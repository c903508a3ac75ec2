package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.MARKET_CLOSURE;

import org.indexops.calculation.market.Closure;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.indexops.db.jooq.tables.records.MarketClosureRecord;

final class StoredClosures extends VersionedTable<Closure, MarketClosureRecord> {
  StoredClosures() {
    super(MARKET_CLOSURE);
  }

  @Override
  MarketClosureRecord toRecord(long batch, String file, int line, Closure row) {
    return new MarketClosureRecord(
        batch, file, line, row.date(), row.country().code(), row.kind().code());
  }

  @Override
  Closure fromRecord(MarketClosureRecord stored) {
    return new Closure(
        stored.getDay(),
        new Country(stored.getCountry()),
        Coded.parse(Closure.Kind.class, stored.getKind()));
  }
}
