package org.indexops.db.event;

import static org.indexops.db.jooq.Tables.EVENT_ANNOUNCEMENT;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Rows;
import org.indexops.db.jooq.tables.records.EventAnnouncementRecord;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Every announcement of an event. */
public record EventAnnouncementStore(DSLContext sql) {
  private static final Condition OPEN =
      EVENT_ANNOUNCEMENT.STAGE.notIn(
          EventStage.CANCELLED.code(), EventStage.IMPLEMENTED.code(), EventStage.DEFERRED.code());

  public void add(EventAnnouncement told) {
    EventOutline event = told.event();
    sql.insertInto(EVENT_ANNOUNCEMENT)
        .set(EVENT_ANNOUNCEMENT.FAMILY_ID, told.family().value())
        .set(EVENT_ANNOUNCEMENT.EVENT_ID, event.id())
        .set(EVENT_ANNOUNCEMENT.SECURITY_ID, event.security().value())
        .set(
            EVENT_ANNOUNCEMENT.OTHER_SECURITY_ID,
            event.other() == null ? null : event.other().value())
        .set(EVENT_ANNOUNCEMENT.TYPE, event.type())
        .set(EVENT_ANNOUNCEMENT.STATUS, told.status().code())
        .set(EVENT_ANNOUNCEMENT.DAY, event.date())
        .set(EVENT_ANNOUNCEMENT.TERMS, event.terms())
        .set(EVENT_ANNOUNCEMENT.STAGE, told.stage().code())
        .set(EVENT_ANNOUNCEMENT.LATE, told.late())
        .set(EVENT_ANNOUNCEMENT.DESCRIBED, told.described())
        .set(EVENT_ANNOUNCEMENT.EFFECT, told.effect())
        .set(EVENT_ANNOUNCEMENT.ANNOUNCED_AT, told.at().atOffset(ZoneOffset.UTC))
        .execute();
  }

  /** The latest announcement of each event that is still to come, in order of id. */
  public List<EventAnnouncement> open(IndexId family) {
    return latest(family, OPEN);
  }

  /** As {@link #open}, with the events that have ended since an instant. */
  public List<EventAnnouncement> openOrEndedSince(IndexId family, Instant since) {
    return latest(
        family, OPEN.or(EVENT_ANNOUNCEMENT.ANNOUNCED_AT.ge(since.atOffset(ZoneOffset.UTC))));
  }

  /** One event's announcements, oldest first. */
  public List<EventAnnouncement> of(IndexId family, String event) {
    return sql.selectFrom(EVENT_ANNOUNCEMENT)
        .where(
            EVENT_ANNOUNCEMENT.FAMILY_ID.eq(family.value()), EVENT_ANNOUNCEMENT.EVENT_ID.eq(event))
        .orderBy(EVENT_ANNOUNCEMENT.ANNOUNCEMENT_ID)
        .fetch(EventAnnouncementStore::announcement);
  }

  /** Those of the events to which a security is a party, oldest first. */
  public List<EventAnnouncement> about(IndexId family, SecurityId security) {
    return sql.selectFrom(EVENT_ANNOUNCEMENT)
        .where(
            EVENT_ANNOUNCEMENT.FAMILY_ID.eq(family.value()),
            DSL.val(security.value())
                .in(EVENT_ANNOUNCEMENT.SECURITY_ID, EVENT_ANNOUNCEMENT.OTHER_SECURITY_ID))
        .orderBy(EVENT_ANNOUNCEMENT.ANNOUNCEMENT_ID)
        .fetch(EventAnnouncementStore::announcement);
  }

  /** By family, then oldest first. */
  public void forEach(Consumer<EventAnnouncement> action) {
    Rows.forEach(
        sql,
        tx ->
            tx.selectFrom(EVENT_ANNOUNCEMENT)
                .orderBy(EVENT_ANNOUNCEMENT.FAMILY_ID, EVENT_ANNOUNCEMENT.ANNOUNCEMENT_ID),
        row -> action.accept(announcement(row)));
  }

  private List<EventAnnouncement> latest(IndexId family, Condition wanted) {
    return sql.selectFrom(EVENT_ANNOUNCEMENT)
        .where(
            wanted,
            EVENT_ANNOUNCEMENT.ANNOUNCEMENT_ID.in(
                DSL.select(DSL.max(EVENT_ANNOUNCEMENT.ANNOUNCEMENT_ID))
                    .from(EVENT_ANNOUNCEMENT)
                    .where(EVENT_ANNOUNCEMENT.FAMILY_ID.eq(family.value()))
                    .groupBy(EVENT_ANNOUNCEMENT.EVENT_ID)))
        .orderBy(EVENT_ANNOUNCEMENT.EVENT_ID)
        .fetch(EventAnnouncementStore::announcement);
  }

  private static EventAnnouncement announcement(EventAnnouncementRecord row) {
    EventOutline event =
        new EventOutline(
            row.getEventId(),
            row.getType(),
            new SecurityId(row.getSecurityId()),
            row.getOtherSecurityId() == null ? null : new SecurityId(row.getOtherSecurityId()),
            row.getDay(),
            row.getTerms());
    return new EventAnnouncement(
        new IndexId(row.getFamilyId()),
        event,
        Coded.parse(EventStatus.class, row.getStatus()),
        Coded.parse(EventStage.class, row.getStage()),
        row.getLate(),
        row.getDescribed(),
        row.getEffect(),
        row.getAnnouncedAt().toInstant());
  }
}
