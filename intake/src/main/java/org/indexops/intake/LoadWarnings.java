package org.indexops.intake;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.indexops.db.Sha256;
import org.indexops.db.StoreLock;
import org.indexops.db.warning.LoadWarningStore;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a load's warnings until someone acknowledges them.
 *
 * @param day on the business clock
 * @param live false for a backfill's load
 */
public record LoadWarnings(LocalDate day, boolean live) {
  /**
   * Returns the lines to show, which leave out what was acknowledged after an earlier load.
   *
   * @param batch null if the load made none
   */
  public List<String> store(DSLContext sql, @Nullable Long batch, List<InputWarning> found) {
    StoreLock.INPUTS.acquire(sql);
    Map<LoadWarningStore.Row, InputWarning> rows = new LinkedHashMap<>();
    found.forEach(warning -> rows.put(row(warning), warning));
    return InputWarning.lines(
        new LoadWarningStore(sql)
            .add(batch, day, live, List.copyOf(rows.keySet())).stream()
                .map(row -> requireNonNull(rows.get(row)))
                .toList());
  }

  private static LoadWarningStore.Row row(InputWarning warning) {
    String kind = warning.kind().code();
    return new LoadWarningStore.Row(
        kind,
        warning.subject(),
        warning.text(),
        warning.identity() == null
            ? null
            : fingerprint(String.join("\n", kind, warning.subject(), warning.identity())));
  }

  private static String fingerprint(String identity) {
    MessageDigest digest = Sha256.start();
    digest.update(identity.getBytes(StandardCharsets.UTF_8));
    return Sha256.finish(digest);
  }
}
