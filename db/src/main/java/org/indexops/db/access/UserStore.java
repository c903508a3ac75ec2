package org.indexops.db.access;

import static org.indexops.db.jooq.Tables.CONSOLE_USER;

import java.util.List;
import java.util.Optional;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.ConsoleUserRecord;
import org.jooq.DSLContext;

/** The users. Names ignore letter case. */
public record UserStore(DSLContext sql) {
  /** Answers false if the name is taken. */
  public boolean add(User user) {
    return sql.insertInto(CONSOLE_USER).set(row(user)).onConflictDoNothing().execute() == 1;
  }

  public void update(User user) {
    sql.update(CONSOLE_USER).set(row(user)).where(CONSOLE_USER.NAME.eq(user.name())).execute();
  }

  public Optional<User> find(String name) {
    return sql.selectFrom(CONSOLE_USER)
        .where(CONSOLE_USER.NAME.equalIgnoreCase(name))
        .fetchOptional(UserStore::user);
  }

  public List<User> all() {
    return sql.selectFrom(CONSOLE_USER).orderBy(CONSOLE_USER.NAME).fetch(UserStore::user);
  }

  /** Holds back other changes to users until the transaction ends. */
  public void lock() {
    sql.selectFrom(CONSOLE_USER).orderBy(CONSOLE_USER.NAME).forNoKeyUpdate().execute();
  }

  private static ConsoleUserRecord row(User user) {
    return new ConsoleUserRecord(
        user.name(),
        user.role().code(),
        user.passwordHash(),
        user.mustChangePassword(),
        user.disabled());
  }

  private static User user(ConsoleUserRecord row) {
    return new User(
        row.getName(),
        Coded.parse(Role.class, row.getRole()),
        row.getPasswordHash(),
        row.getMustChangePassword(),
        row.getDisabled());
  }
}
