package org.indexops.ops.web.access;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.output.Digest;
import org.indexops.db.Database;
import org.indexops.db.access.Credential;
import org.indexops.db.access.CredentialStore;
import org.indexops.db.access.Role;
import org.indexops.db.access.User;
import org.indexops.db.access.UserStore;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.ops.web.http.Caller;
import org.jooq.DSLContext;

/**
 * Issues, checks and revokes sessions and tokens. They run on the wall clock, in a rehearsal too.
 */
public record Tokens(Database database, Clock wall) {
  public static final int USUAL_DAYS = 365;
  private static final int MOST_DAYS = 3650;
  private static final Duration SESSION = Duration.ofHours(12);

  /** The secret is shown this once. */
  public record Issued(Credential credential, String secret) {}

  public Issued issue(String user, Credential.Kind kind, String label, int days, String actor) {
    Refusal.unless(
        label.matches("\\S\\P{Cc}{0,99}"),
        "A token needs a label, on one line of at most 100 characters.");
    Refusal.unless(days >= 1 && days <= MOST_DAYS, "A token lasts from 1 to %s days.", MOST_DAYS);
    return add(user, kind, label, Duration.ofDays(days), actor, "token.create");
  }

  public String openSession(String user, String address) {
    return add(user, Credential.Kind.SESSION, address, SESSION, user, "user.login").secret();
  }

  public void endSession(String secret) {
    database.write(
        sql ->
            store(sql)
                .find(Digest.of(secret), Credential.Kind.SESSION)
                .ifPresent(store(sql)::remove));
  }

  /** Empty if the secret is unknown, expired or of another kind. */
  public Optional<User> holder(String secret, Credential.Kind kind) {
    return store(database.reader())
        .find(Digest.of(secret), kind)
        .flatMap(credential -> enabled(credential.user()));
  }

  /** An admin's view has everyone's. */
  public List<Credential> visibleTo(Caller caller) {
    return store(database.reader()).tokens().stream()
        .filter(token -> caller.role() == Role.ADMIN || token.user().equals(caller.name()))
        .toList();
  }

  public Credential revoke(String id, Caller caller) {
    Credential token =
        visibleTo(caller).stream()
            .filter(found -> String.valueOf(found.id()).equals(id))
            .findFirst()
            .orElseThrow(() -> new Refusal("There is no token %s.".formatted(id)));
    database.write(
        sql -> {
          store(sql).remove(token);
          new AuditTrail(sql)
              .append(
                  new AuditEntry(
                      caller.name(), "token.revoke", "user/" + token.user(), null, token));
        });
    return token;
  }

  Optional<User> enabled(String name) {
    return new UserStore(database.reader()).find(name).filter(user -> !user.disabled());
  }

  private Issued add(
      String name, Credential.Kind kind, String label, Duration life, String actor, String action) {
    User user =
        enabled(name)
            .orElseThrow(() -> new Refusal("There is no enabled user called %s.".formatted(name)));
    String secret = "ixo_" + Secrets.next();
    return database.transaction(
        sql -> {
          Credential credential = store(sql).add(Digest.of(secret), user.name(), kind, label, life);
          new AuditTrail(sql)
              .append(new AuditEntry(actor, action, "user/" + user.name(), null, credential));
          return new Issued(credential, secret);
        });
  }

  private CredentialStore store(DSLContext sql) {
    return new CredentialStore(sql, wall.instant());
  }
}
