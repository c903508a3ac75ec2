package org.indexops.ops.web.access;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.indexops.activities.family.Refusal;
import org.indexops.db.Database;
import org.indexops.db.access.CredentialStore;
import org.indexops.db.access.Role;
import org.indexops.db.access.User;
import org.indexops.db.access.UserStore;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.input.LoadedFile;
import org.jooq.DSLContext;

/** Changes to users. Each is audited, or throws {@link Refusal}. */
public record Users(Database database, Clock wall) {
  public static final int SHORTEST_PASSWORD = 12;

  /** The audit trail gives these names to what no user did. */
  private static final List<String> RESERVED =
      List.of(AuditEntry.SYSTEM, "owner", LoadedFile.INBOX);

  /** A user, less the secrets. */
  public record Account(String name, Role role, boolean disabled) {
    static Account of(User user) {
      return new Account(user.name(), user.role(), user.disabled());
    }
  }

  public List<Account> all() {
    return new UserStore(database.reader()).all().stream().map(Account::of).toList();
  }

  /** Returns a one-time password. */
  public String add(String name, Role role, String actor) {
    String password = oneTimePassword();
    Refusal.unless(
        add(new User(name, role, Passwords.hash(password), true, false), actor),
        "There is a user called %s already.",
        name);
    return password;
  }

  /** Does nothing if the name is taken. */
  public void addWithoutPassword(String name, Role role, String actor) {
    add(new User(name, role, null, false, false), actor);
  }

  /** Gives a store that has no users one called admin, and returns its one-time password. */
  public Optional<String> addFirstAdmin() {
    String password = oneTimePassword();
    return all().isEmpty()
            && add(
                new User("admin", Role.ADMIN, Passwords.hash(password), true, false),
                AuditEntry.SYSTEM)
        ? Optional.of(password)
        : Optional.empty();
  }

  public Account setRole(String name, Role role, String actor) {
    return change(name, "role", actor, user -> user.withRole(role));
  }

  /** Disabling also revokes the user's tokens. */
  public Account setDisabled(String name, boolean disabled, String actor) {
    return change(
        name, disabled ? "disable" : "enable", actor, user -> user.withDisabled(disabled));
  }

  /** Returns a one-time password. */
  public String resetPassword(String name, String actor) {
    String password = oneTimePassword();
    String hash = Passwords.hash(password);
    change(name, "reset_password", actor, user -> user.withPassword(hash, true));
    return password;
  }

  public void setPassword(String name, String password) {
    Refusal.unless(
        password.length() >= SHORTEST_PASSWORD && password.length() <= 200,
        "A password needs from %s to 200 characters.",
        SHORTEST_PASSWORD);
    String hash = Passwords.hash(password);
    change(name, "change_password", name, user -> user.withPassword(hash, false));
  }

  private boolean add(User user, String actor) {
    // ASCII alone, so that no two names look alike to whoever checks that four eyes saw a decision.
    Refusal.unless(
        user.name().matches("[A-Za-z0-9][A-Za-z0-9._@-]{0,99}"),
        "Expected a name of up to 100 letters, digits and . _ @ -, not '%s'.",
        user.name());
    Refusal.unless(
        RESERVED.stream().noneMatch(user.name()::equalsIgnoreCase),
        "The name %s is reserved.",
        user.name());
    return database.transaction(
        sql -> {
          boolean added = new UserStore(sql).add(user);
          if (added) {
            audit(sql, actor, "add", user);
          }
          return added;
        });
  }

  private Account change(String name, String action, String actor, UnaryOperator<User> change) {
    return database.transaction(
        sql -> {
          UserStore users = new UserStore(sql);
          users.lock();
          User before =
              users
                  .find(name)
                  .orElseThrow(() -> new Refusal("There is no user called %s.".formatted(name)));
          User after = change.apply(before);
          users.update(after);
          Refusal.unless(
              !administers(before) || users.all().stream().anyMatch(Users::administers),
              "%s is the last admin. Make another first.",
              before.name());
          CredentialStore credentials = new CredentialStore(sql, wall.instant());
          if (after.disabled()) {
            credentials.removeAll(after.name());
          } else if (!Objects.equals(before.passwordHash(), after.passwordHash())) {
            credentials.endSessions(after.name());
          }
          audit(sql, actor, action, after);
          return Account.of(after);
        });
  }

  private static boolean administers(User user) {
    return user.role() == Role.ADMIN && !user.disabled();
  }

  private static void audit(DSLContext sql, String actor, String action, User user) {
    new AuditTrail(sql)
        .append(
            new AuditEntry(actor, "user." + action, "user/" + user.name(), null, Account.of(user)));
  }

  private static String oneTimePassword() {
    return Secrets.next().replaceAll("[-_]", "x").substring(0, 20);
  }
}
