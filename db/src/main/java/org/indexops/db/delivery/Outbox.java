package org.indexops.db.delivery;

import static org.indexops.db.jooq.Tables.OUTBOX;
import static org.indexops.db.jooq.Tables.STORE;
import static org.indexops.db.jooq.Tables.UNROUTED_MESSAGE;

import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.schedule.LiveStore;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/**
 * A message is added in the transaction that gives rise to it, so both are stored or neither is.
 */
public record Outbox(DSLContext sql) {
  /** A rehearsal's messages are dropped. */
  public void add(Message message) {
    if (new LiveStore(sql).clockOffset().isPresent()) {
      return;
    }
    String family = message.family() == null ? null : message.family().value();
    // The same in a restored store, so that receivers can drop what it sends again.
    UUID id =
        UUID.nameUUIDFromBytes(
            String.join(
                    "\n",
                    sql.fetchSingle(STORE).getStoreId().toString(),
                    message.audience().code(),
                    Objects.toString(family, ""),
                    message.name())
                .getBytes(StandardCharsets.UTF_8));
    sql.insertInto(OUTBOX)
        .set(OUTBOX.MESSAGE_ID, id)
        .set(OUTBOX.AUDIENCE, message.audience().code())
        .set(OUTBOX.PORTFOLIO, message.portfolio())
        .set(OUTBOX.FAMILY_ID, family)
        .set(OUTBOX.NAME, message.name())
        .set(OUTBOX.SUBJECT, message.subject())
        .set(OUTBOX.PLAIN_TEXT, message.text())
        .set(OUTBOX.HTML, message.html())
        .set(OUTBOX.NOT_BEFORE, message.notBefore().atOffset(ZoneOffset.UTC))
        .execute();
    sql.insertInto(UNROUTED_MESSAGE).set(UNROUTED_MESSAGE.MESSAGE_ID, id).execute();
  }

  public Message get(UUID id) {
    return sql.selectFrom(OUTBOX)
        .where(OUTBOX.MESSAGE_ID.eq(id))
        .fetchSingle(
            row ->
                new Message(
                    Coded.parse(Audience.class, row.getAudience()),
                    row.getPortfolio(),
                    row.getFamilyId() == null ? null : new IndexId(row.getFamilyId()),
                    row.getName(),
                    row.getSubject(),
                    row.getPlainText(),
                    row.getHtml(),
                    row.getNotBefore().toInstant()));
  }

  /**
   * The messages that have no destinations yet. The caller gives them some in the same transaction.
   */
  public List<UUID> takeUnrouted() {
    return sql.deleteFrom(UNROUTED_MESSAGE)
        .where(
            UNROUTED_MESSAGE.MESSAGE_ID.in(
                DSL.select(UNROUTED_MESSAGE.MESSAGE_ID)
                    .from(UNROUTED_MESSAGE)
                    .forUpdate()
                    .skipLocked()))
        .returning()
        .fetch(UNROUTED_MESSAGE.MESSAGE_ID);
  }
}
