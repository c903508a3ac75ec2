package org.indexops.db.backup;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.sql.DataSource;
import org.indexops.db.Database;
import org.indexops.db.Migrations;
import org.indexops.db.StoreException;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.audit.Verification;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.postgresql.PGConnection;

/** Fills an empty database from an archive. Owning the database is privilege enough. */
public record Restore(Archive archive, DataSource target) {
  record Restored(String schemaVersion, long rows, long auditEntries, String auditHead) {}

  /**
   * Builds the archive's schema, copies every row in one transaction, and then migrates to this
   * release's. Returns how far the restored trail holds, before the entry that records this.
   */
  public Verification run(String actor) {
    Manifest manifest = archive.manifest();
    DSLContext sql = DSL.using(target, SQLDialect.POSTGRES);
    try {
      if (!new Catalogue(sql).isEmpty()) {
        throw new BadBackupException("The database already has tables. Restore into an empty one.");
      }
    } catch (DataAccessException e) {
      throw new StoreException(
          "Cannot open the database: " + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
    archive.requireSchemaAmong(Migrations.pending(target));
    Migrations.applyUpTo(target, manifest.schemaVersion());
    try {
      sql.transaction(transaction -> fill(transaction.dsl()));
    } catch (DataAccessException e) {
      throw new StoreException(
          "No row was restored. An external database must be emptied before another try. "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
    try (Database database = Database.open(target)) {
      Verification trail = compared(new AuditTrail(database.reader()).verify());
      database.write(
          transaction ->
              new AuditTrail(transaction)
                  .append(
                      new AuditEntry(
                          actor,
                          "restore",
                          "store",
                          null,
                          new Restored(
                              manifest.schemaVersion(),
                              manifest.rows(),
                              manifest.auditEntries(),
                              manifest.auditHead()))));
      return trail;
    }
  }

  private void fill(DSLContext sql) {
    List<Catalogue.Relation> tables = new Catalogue(sql).tables();
    Map<Catalogue.Relation, Long> rows = new HashMap<>();
    archive
        .manifest()
        .tables()
        .forEach(
            table -> rows.put(new Catalogue.Relation(table.name(), table.columns()), table.rows()));
    if (!rows.keySet().equals(Set.copyOf(tables))) {
      throw new DataAccessException("The backup's tables are not those of its schema version.");
    }
    // Triggers would refuse to clear what migrations seeded, and would derive rows a second time.
    tables.forEach(
        table -> sql.execute("alter table {0} disable trigger user", DSL.name(table.name())));
    sql.execute(
        "truncate {0}", DSL.list(tables.stream().map(table -> DSL.name(table.name())).toList()));
    sql.execute("set constraints all deferred");
    for (Catalogue.Relation table : tables) {
      if (copy(sql, table) != requireNonNull(rows.get(table))) {
        throw new DataAccessException(
            "The backup does not hold the stated number of rows of " + table.name());
      }
    }
    sql.execute("set constraints all immediate");
    for (Catalogue.Relation table : tables) {
      sql.execute("alter table {0} enable trigger user", DSL.name(table.name()));
      sql.execute("analyze {0}", DSL.name(table.name()));
    }
    archive
        .manifest()
        .sequences()
        .forEach(
            (name, last) ->
                sql.fetch(
                    "select setval(quote_ident({0})::regclass, {1})",
                    DSL.val(name), DSL.val(last)));
  }

  private long copy(DSLContext sql, Catalogue.Relation table) {
    return sql.connectionResult(
        connection -> {
          try (InputStream rows = archive.read(Manifest.TableCopy.entry(table.name()))) {
            return connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("copy " + table.forCopy(sql) + " from stdin", rows);
          }
        });
  }

  private Verification compared(Verification trail) {
    return !trail.intact() || trail.headHash().equals(archive.manifest().auditHead())
        ? trail
        : new Verification(
            trail.entries(),
            trail.headHash(),
            Optional.of("It does not end at the hash that the backup recorded."));
  }
}
