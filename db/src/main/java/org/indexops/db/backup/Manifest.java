package org.indexops.db.backup;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an archive holds.
 *
 * @param migrations the versions applied to the store, oldest first
 * @param sequences the last value of each that has been used
 * @param auditBreak why the trail did not verify when it was copied, if it did not
 */
public record Manifest(
    int format,
    List<String> migrations,
    List<TableCopy> tables,
    Map<String, Long> sequences,
    List<FileCopy> files,
    long auditEntries,
    String auditHead,
    @Nullable String auditBreak) {
  static final int FORMAT = 1;
  static final String ENTRY = "manifest.json";
  static final String CHECKSUM_ENTRY = "manifest.sha256";

  /** One table's rows, in COPY's text format. */
  public record TableCopy(String name, List<String> columns, long rows, String sha256) {
    static String entry(String table) {
      return "tables/" + table + ".copy";
    }
  }

  /** One configuration file, by its path within the home. */
  public record FileCopy(String path, String sha256) {
    static String entry(String path) {
      return "home/" + path;
    }
  }

  public String schemaVersion() {
    return migrations.get(migrations.size() - 1);
  }

  public long rows() {
    return tables.stream().mapToLong(TableCopy::rows).sum();
  }
}
