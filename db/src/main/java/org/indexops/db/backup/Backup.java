package org.indexops.db.backup;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.indexops.db.Migrations;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.audit.Verification;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.postgresql.PGConnection;

/**
 * Writes an archive of a store as it stood at one instant. It neither migrates nor changes the
 * store.
 */
public final class Backup {
  private static final int BUFFER = 1 << 16;

  private final ZipOutputStream zip;

  private Backup(ZipOutputStream zip) {
    this.zip = zip;
  }

  /**
   * The archive appears whole or not at all, and only its owner can read it.
   *
   * @param files configuration, by path within the home
   */
  public static Manifest write(DataSource store, SortedMap<String, Path> files, Path archive)
      throws IOException {
    List<String> migrations = Migrations.applied(store);
    if (migrations.isEmpty()) {
      throw new BadBackupException("The database holds no store to back up.");
    }
    Path draft =
        Files.createTempFile(requireNonNull(archive.toAbsolutePath().getParent()), ".backup", null);
    try {
      Manifest manifest;
      try (ZipOutputStream zip =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft), BUFFER))) {
        zip.setLevel(Deflater.BEST_SPEED);
        manifest =
            DSL.using(store, SQLDialect.POSTGRES)
                .transactionResult(
                    snapshot -> new Backup(zip).fill(snapshot.dsl(), migrations, files));
      }
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, archive);
      return manifest;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private Manifest fill(DSLContext sql, List<String> migrations, SortedMap<String, Path> files)
      throws IOException {
    sql.execute("set transaction isolation level repeatable read, read only");
    Catalogue catalogue = new Catalogue(sql);
    List<Catalogue.Relation> tables = catalogue.tables();
    List<Manifest.TableCopy> copies = new ArrayList<>();
    for (Catalogue.Relation table : tables) {
      copies.add(copy(sql, table));
    }
    List<Manifest.FileCopy> fileCopies = new ArrayList<>();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      HashingStream out = entry(Manifest.FileCopy.entry(file.getKey()));
      Files.copy(file.getValue(), out);
      fileCopies.add(new Manifest.FileCopy(file.getKey(), out.hex()));
    }
    Verification trail = new AuditTrail(sql).verify();
    Manifest manifest =
        new Manifest(
            Manifest.FORMAT,
            migrations,
            copies,
            catalogue.sequences(),
            fileCopies,
            trail.entries(),
            trail.headHash(),
            trail.broken().orElse(null));
    HashingStream out = entry(Manifest.ENTRY);
    out.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
    entry(Manifest.CHECKSUM_ENTRY).write(out.hex().getBytes(StandardCharsets.UTF_8));
    return manifest;
  }

  private Manifest.TableCopy copy(DSLContext sql, Catalogue.Relation table) throws IOException {
    HashingStream hash = entry(Manifest.TableCopy.entry(table.name()));
    OutputStream out = new BufferedOutputStream(hash, BUFFER);
    long rows =
        sql.connectionResult(
            connection ->
                connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyOut("copy " + table.forCopy(sql) + " to stdout", out));
    out.flush();
    return new Manifest.TableCopy(table.name(), table.columns(), rows, hash.hex());
  }

  /** The stream must be left open, for closing it would end the archive. */
  private HashingStream entry(String name) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    return new HashingStream(zip);
  }
}
