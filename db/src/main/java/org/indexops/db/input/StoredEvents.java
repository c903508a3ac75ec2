package org.indexops.db.input;

import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.CorporateEventRecord;

final class StoredEvents {
  private StoredEvents() {}

  static CorporateEventRecord toRecord(long batch, String file, int line, EventRow row) {
    return new CorporateEventRecord(
        batch,
        file,
        line,
        row.id(),
        row.security().value(),
        row.type().code(),
        row.status().code(),
        row.date(),
        row.announcedOn(),
        row.newShares(),
        row.oldShares(),
        row.amount(),
        row.price(),
        Nullables.map(row.other(), SecurityId::value),
        Nullables.map(row.gics(), Gics::code),
        row.freeFloat(),
        row.foreignLimit(),
        Nullables.map(row.currency(), CurrencyCode::code));
  }

  static EventRow fromRecord(CorporateEventRecord stored) {
    return new EventRow(
        stored.getEventId(),
        new SecurityId(stored.getSecurityId()),
        Coded.parse(EventType.class, stored.getType()),
        Coded.parse(EventStatus.class, stored.getStatus()),
        stored.getDay(),
        stored.getAnnouncedOn(),
        stored.getNewShares(),
        stored.getOldShares(),
        stored.getAmount(),
        stored.getPrice(),
        Nullables.map(stored.getOtherSecurityId(), SecurityId::new),
        Nullables.map(stored.getGics(), Gics::new),
        Nullables.decimal(stored.getFreeFloat()),
        Nullables.decimal(stored.getForeignLimit()),
        Nullables.map(stored.getCurrency(), CurrencyCode::new));
  }
}
