package org.indexops.db.warning;

import static org.indexops.db.jooq.Tables.WARNING;
import static org.indexops.db.jooq.Tables.WARNING_ACKNOWLEDGEMENT;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.indexops.db.Copy;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Warnings from loads. The caller holds {@link org.indexops.db.StoreLock#INPUTS}. */
public record LoadWarningStore(DSLContext sql) {
  /** Of the rows with one fingerprint, only the first is ever stored. */
  public record Row(String kind, String subject, String message, @Nullable String fingerprint) {}

  /**
   * Stores those that no load has raised before, and returns all that are open.
   *
   * @param batch null if the load made none
   */
  public List<Row> add(@Nullable Long batch, LocalDate day, boolean live, List<Row> rows) {
    if (rows.isEmpty()) {
      return rows;
    }
    Set<String> known = new HashSet<>();
    Set<String> acknowledged = new HashSet<>();
    sql.select(WARNING.FINGERPRINT, WARNING_ACKNOWLEDGEMENT.DECISION_ID)
        .from(WARNING)
        .leftJoin(WARNING_ACKNOWLEDGEMENT)
        .on(WARNING_ACKNOWLEDGEMENT.WARNING_ID.eq(WARNING.WARNING_ID))
        .where(
            "{0} in (select unnest({1}))",
            WARNING.FINGERPRINT,
            DSL.val(
                rows.stream()
                    .map(Row::fingerprint)
                    .filter(Objects::nonNull)
                    .toArray(String[]::new)))
        .forEach(
            found -> {
              known.add(found.value1());
              if (found.value2() != null) {
                acknowledged.add(found.value1());
              }
            });
    Copy.<Row>into(WARNING)
        .column(WARNING.BATCH_ID, row -> batch)
        .column(WARNING.BUSINESS_DATE, row -> day)
        .column(WARNING.LOAD_IS_LIVE, row -> live)
        .column(WARNING.STANDING, row -> false)
        .column(WARNING.KIND, Row::kind)
        .column(WARNING.SUBJECT, Row::subject)
        .column(WARNING.MESSAGE, Row::message)
        .column(WARNING.FINGERPRINT, Row::fingerprint)
        .write(
            sql,
            rows.stream()
                .filter(row -> row.fingerprint() == null || known.add(row.fingerprint()))
                .toList());
    return rows.stream().filter(row -> !acknowledged.contains(row.fingerprint())).toList();
  }
}
