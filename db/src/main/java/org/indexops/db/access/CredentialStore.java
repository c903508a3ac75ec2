package org.indexops.db.access;

import static org.indexops.db.jooq.Tables.CREDENTIAL;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.CredentialRecord;
import org.jooq.Condition;
import org.jooq.DSLContext;

/** The sessions and tokens that are good at one instant. */
public record CredentialStore(DSLContext sql, Instant now) {
  public Credential add(
      String digest, String user, Credential.Kind kind, String label, Duration life) {
    sql.deleteFrom(CREDENTIAL).where(good().not()).execute();
    return credential(
        sql.insertInto(CREDENTIAL)
            .set(CREDENTIAL.DIGEST, digest)
            .set(CREDENTIAL.USER_NAME, user)
            .set(CREDENTIAL.KIND, kind.code())
            .set(CREDENTIAL.LABEL, label)
            .set(CREDENTIAL.CREATED_AT, now.atOffset(ZoneOffset.UTC))
            .set(CREDENTIAL.EXPIRES_AT, now.plus(life).atOffset(ZoneOffset.UTC))
            .returning()
            .fetchSingle());
  }

  public Optional<Credential> find(String digest, Credential.Kind kind) {
    return sql.selectFrom(CREDENTIAL)
        .where(good(), CREDENTIAL.DIGEST.eq(digest), CREDENTIAL.KIND.eq(kind.code()))
        .fetchOptional(CredentialStore::credential);
  }

  /** All but the sessions, oldest first. */
  public List<Credential> tokens() {
    return sql.selectFrom(CREDENTIAL)
        .where(good(), session().not())
        .orderBy(CREDENTIAL.CREDENTIAL_ID)
        .fetch(CredentialStore::credential);
  }

  public void remove(Credential credential) {
    sql.deleteFrom(CREDENTIAL).where(CREDENTIAL.CREDENTIAL_ID.eq(credential.id())).execute();
  }

  public void endSessions(String user) {
    sql.deleteFrom(CREDENTIAL).where(CREDENTIAL.USER_NAME.eq(user), session()).execute();
  }

  public void removeAll(String user) {
    sql.deleteFrom(CREDENTIAL).where(CREDENTIAL.USER_NAME.eq(user)).execute();
  }

  private Condition good() {
    return CREDENTIAL.EXPIRES_AT.gt(now.atOffset(ZoneOffset.UTC));
  }

  private static Condition session() {
    return CREDENTIAL.KIND.eq(Credential.Kind.SESSION.code());
  }

  private static Credential credential(CredentialRecord row) {
    return new Credential(
        row.getCredentialId(),
        row.getUserName(),
        Coded.parse(Credential.Kind.class, row.getKind()),
        row.getLabel(),
        row.getCreatedAt().toInstant(),
        row.getExpiresAt().toInstant());
  }
}
