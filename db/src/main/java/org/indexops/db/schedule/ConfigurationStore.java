package org.indexops.db.schedule;

import static org.indexops.db.jooq.Tables.SERVED_CONFIGURATION;

import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jooq.DSLContext;

/** Each configuration under which the store has been served. */
public record ConfigurationStore(DSLContext sql) {
  /** Answers its number. */
  public long add(ServedConfiguration served) {
    return sql.insertInto(SERVED_CONFIGURATION)
        .set(SERVED_CONFIGURATION.FILES, served.files().keySet().toArray(String[]::new))
        .set(SERVED_CONFIGURATION.SHA256S, served.files().values().toArray(String[]::new))
        .set(SERVED_CONFIGURATION.INBOX_NEEDS_TWO_APPROVERS, served.inboxNeedsTwoApprovers())
        .returningResult(SERVED_CONFIGURATION.NUMBER)
        .fetchSingle()
        .value1();
  }

  /** Empty if no service has run on the store. */
  public Optional<ServedConfiguration> latest() {
    return sql.selectFrom(SERVED_CONFIGURATION)
        .orderBy(SERVED_CONFIGURATION.NUMBER.desc())
        .limit(1)
        .fetchOptional(
            row -> {
              SortedMap<String, String> files = new TreeMap<>();
              for (int i = 0; i < row.getFiles().length; i++) {
                files.put(row.getFiles()[i], row.getSha256s()[i]);
              }
              return new ServedConfiguration(files, row.getInboxNeedsTwoApprovers());
            });
  }
}
