package org.indexops.db.holding;

import static org.indexops.db.jooq.Tables.WARNING;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Warnings from calculations. A standing one is kept the first time only. */
public class WarningStore {
  private final DSLContext sql;

  public WarningStore(DSLContext sql) {
    this.sql = sql;
  }

  public void add(IndexId family, List<Warning> warnings) {
    Set<List<String>> standing = new HashSet<>();
    for (Warning warning : warnings) {
      if (!warning.kind().standing()
          || (standing.add(List.of(warning.kind().code(), warning.subject()))
              && !stands(family, warning))) {
        sql.insertInto(WARNING)
            .set(WARNING.FAMILY_ID, family.value())
            .set(WARNING.BUSINESS_DATE, warning.date())
            .set(WARNING.KIND, warning.kind().code())
            .set(WARNING.SUBJECT, warning.subject())
            .set(WARNING.STANDING, warning.kind().standing())
            .set(WARNING.MESSAGE, warning.text())
            .onConflictDoNothing()
            .execute();
      }
    }
  }

  /** Each close repeats a standing warning, and a refused insert would still use up a number. */
  private boolean stands(IndexId family, Warning warning) {
    return sql.fetchExists(
        WARNING,
        WARNING.FAMILY_ID.eq(family.value()),
        WARNING.KIND.eq(warning.kind().code()),
        WARNING.SUBJECT.eq(warning.subject()),
        DSL.condition(WARNING.STANDING));
  }

  public List<Warning> of(IndexId family) {
    return sql.selectFrom(WARNING)
        .where(WARNING.FAMILY_ID.eq(family.value()))
        .orderBy(WARNING.BUSINESS_DATE, WARNING.KIND, WARNING.SUBJECT)
        .fetch(
            row ->
                new Warning(
                    row.getBusinessDate(),
                    Coded.parse(Warning.Kind.class, row.getKind()),
                    row.getSubject(),
                    row.getMessage()));
  }
}
