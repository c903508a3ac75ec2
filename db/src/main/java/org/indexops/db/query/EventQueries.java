package org.indexops.db.query;

import static org.indexops.db.jooq.Tables.CLIENT_FILE;
import static org.indexops.db.jooq.Tables.CORPORATE_EVENT;
import static org.indexops.db.jooq.Tables.EVENT_ANNOUNCEMENT;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.daily.ClientFileStore;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Corporate events. */
public record EventQueries(DSLContext sql) {
  /** An event as it was last loaded, announced or not. */
  public record EventLine(
      @Nullable LocalDate date,
      String event,
      String securityId,
      String type,
      String status,
      @Nullable Double newShares,
      @Nullable Double oldShares,
      @Nullable Double amount,
      @Nullable Double price,
      @Nullable String currency,
      @Nullable String other) {}

  public RowSource<EventLine> loaded() {
    org.indexops.db.jooq.tables.CorporateEvent later = CORPORATE_EVENT.as("later");
    return new SqlListing<>(
        sql,
        EventLine.class,
        DSL.select(
                CORPORATE_EVENT.DAY,
                CORPORATE_EVENT.EVENT_ID,
                CORPORATE_EVENT.SECURITY_ID,
                CORPORATE_EVENT.TYPE,
                CORPORATE_EVENT.STATUS,
                CORPORATE_EVENT.NEW_SHARES,
                CORPORATE_EVENT.OLD_SHARES,
                CORPORATE_EVENT.AMOUNT,
                CORPORATE_EVENT.PRICE,
                CORPORATE_EVENT.CURRENCY,
                CORPORATE_EVENT.OTHER_SECURITY_ID)
            .from(CORPORATE_EVENT)
            .whereNotExists(
                DSL.selectOne()
                    .from(later)
                    .where(
                        later.EVENT_ID.eq(CORPORATE_EVENT.EVENT_ID),
                        later.BATCH_ID.gt(CORPORATE_EVENT.BATCH_ID))),
        List.of(0, 1));
  }

  /** Each family's last client file of a name, on or before a day. */
  public List<ClientFileStore.ClientFile> lastFiles(String name, LocalDate upTo) {
    return sql.selectFrom(CLIENT_FILE)
        .where(
            CLIENT_FILE.NAME.eq(name),
            DSL.row(CLIENT_FILE.FAMILY_ID, CLIENT_FILE.BUSINESS_DATE)
                .in(
                    DSL.select(CLIENT_FILE.FAMILY_ID, DSL.max(CLIENT_FILE.BUSINESS_DATE))
                        .from(CLIENT_FILE)
                        .where(CLIENT_FILE.NAME.eq(name), CLIENT_FILE.BUSINESS_DATE.le(upTo))
                        .groupBy(CLIENT_FILE.FAMILY_ID)))
        .orderBy(CLIENT_FILE.FAMILY_ID)
        .fetch(
            row ->
                new ClientFileStore.ClientFile(
                    new IndexId(row.getFamilyId()),
                    row.getBusinessDate(),
                    row.getName(),
                    row.getContent()));
  }

  /** What a family's clients were told about an event. */
  public record AnnouncedLine(
      Instant announcedAt,
      String indexId,
      String event,
      String securityId,
      String type,
      String stage,
      @Nullable LocalDate date,
      String terms,
      String effect) {}

  public RowSource<AnnouncedLine> announced() {
    return new SqlListing<>(
        sql,
        AnnouncedLine.class,
        DSL.select(
                EVENT_ANNOUNCEMENT.ANNOUNCED_AT,
                EVENT_ANNOUNCEMENT.FAMILY_ID,
                EVENT_ANNOUNCEMENT.EVENT_ID,
                EVENT_ANNOUNCEMENT.SECURITY_ID,
                EVENT_ANNOUNCEMENT.TYPE,
                EVENT_ANNOUNCEMENT.STAGE,
                EVENT_ANNOUNCEMENT.DAY,
                EVENT_ANNOUNCEMENT.TERMS,
                EVENT_ANNOUNCEMENT.EFFECT)
            .from(EVENT_ANNOUNCEMENT),
        List.of(0, 1, 2, 5));
  }
}
