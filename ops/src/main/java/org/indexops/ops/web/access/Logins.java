package org.indexops.ops.web.access;

import java.util.Locale;
import java.util.Optional;
import org.indexops.activities.output.Digest;
import org.indexops.db.access.User;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.ops.web.http.Problem;

/** Checks passwords, and slows down whoever guesses them. */
public final class Logins {
  private record Failed(String address) {}

  private final Throttle byName = new Throttle(5);
  private final Throttle byAddress = new Throttle(100);
  private final Tokens tokens;

  public Logins(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Throws a {@link Problem} that does not tell a wrong name from a wrong password. */
  public User check(String name, String password, String address) {

    byAddress.count(address, tokens.wall().instant());
    Optional<User> user = tokens.enabled(name);
    // The count belongs to one password, so a reset lifts a lockout, whichever process made it.
    String key =
        Digest.of(name.toLowerCase(Locale.ROOT) + " " + user.map(User::passwordHash).orElse(""));
    byName.count(key, tokens.wall().instant());
    if (!Passwords.matches(password, user.map(User::passwordHash).orElse(null))) {
      // An unknown name may be a password typed in the wrong box, so it is not recorded.
      user.ifPresent(
          known ->
              tokens
                  .database()
                  .write(
                      sql ->
                          new AuditTrail(sql)
                              .append(
                                  new AuditEntry(
                                      AuditEntry.SYSTEM,
                                      "user.login_failed",
                                      "user/" + known.name(),
                                      null,
                                      new Failed(address)))));
      throw new Problem(401, "The name or the password is wrong.");
    }
    byAddress.forgive(address);
    byName.forgive(key);
    return user.orElseThrow();
  }
}
