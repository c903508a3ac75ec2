package org.indexops.db.decision;

import static org.indexops.db.jooq.Tables.COMMITTEE_PACK;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.indexops.db.Sha256;
import org.jooq.Condition;
import org.jooq.DSLContext;

/** The committee packs that approvals were given on, byte for byte. */
public record PackStore(DSLContext sql) {
  /** One pack. {@code subject} is its cycle's label. */
  public record Pack(String decisionId, String subject, int version, String sha256) {}

  public Pack add(String decisionId, String subject, int version, String html) {
    byte[] document = html.getBytes(StandardCharsets.UTF_8);
    String sha256 = Sha256.of(document);
    sql.insertInto(COMMITTEE_PACK)
        .set(COMMITTEE_PACK.DECISION_ID, decisionId)
        .set(COMMITTEE_PACK.SUBJECT, subject)
        .set(COMMITTEE_PACK.VERSION, version)
        .set(COMMITTEE_PACK.SHA256, sha256)
        .set(COMMITTEE_PACK.DOCUMENT, document)
        .execute();
    return new Pack(decisionId, subject, version, sha256);
  }

  /** Oldest first. A version has several if it was approved more than once. */
  public List<Pack> of(String subject) {
    return where(COMMITTEE_PACK.SUBJECT.eq(subject));
  }

  public Optional<Pack> ofDecision(String decisionId) {
    return where(COMMITTEE_PACK.DECISION_ID.eq(decisionId)).stream().findFirst();
  }

  /** The last that a version was approved on. */
  public Optional<Pack> ofVersion(String subject, int version) {
    return of(subject).stream()
        .filter(pack -> pack.version() == version)
        .reduce((earlier, later) -> later);
  }

  /** HTML in UTF-8. */
  public Optional<byte[]> document(String sha256) {
    return sql.select(COMMITTEE_PACK.DOCUMENT)
        .from(COMMITTEE_PACK)
        .where(COMMITTEE_PACK.SHA256.eq(sha256))
        .limit(1)
        .fetchOptional(COMMITTEE_PACK.DOCUMENT);
  }

  private List<Pack> where(Condition condition) {
    return sql.select(
            COMMITTEE_PACK.DECISION_ID,
            COMMITTEE_PACK.SUBJECT,
            COMMITTEE_PACK.VERSION,
            COMMITTEE_PACK.SHA256)
        .from(COMMITTEE_PACK)
        .where(condition)
        .orderBy(COMMITTEE_PACK.PACK_ID)
        .fetch(row -> new Pack(row.value1(), row.value2(), row.value3(), row.value4()));
  }
}
