package org.indexops.db.correction;

import static org.indexops.db.jooq.Tables.CORRECTION;
import static org.indexops.db.jooq.Tables.CORRECTION_DECISION;
import static org.indexops.db.jooq.Tables.CORRECTION_OUTCOME;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.correction.Choice;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.CorrectionDecisionRecord;
import org.indexops.db.jooq.tables.records.CorrectionOutcomeRecord;
import org.indexops.db.jooq.tables.records.CorrectionRecord;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** One family's corrections, with their decisions and outcomes. */
public record CorrectionStore(DSLContext sql, IndexId family) {
  public int nextNumber() {
    return sql.fetchCount(CORRECTION, CORRECTION.FAMILY_ID.eq(family.value())) + 1;
  }

  public void add(Correction correction) {
    sql.executeInsert(
        new CorrectionRecord(
            family.value(),
            correction.number(),
            correction.batch(),
            correction.firstDay(),
            correction.lastDay(),
            correction.loadedBy().toArray(String[]::new),
            correction.inherits()));
  }

  /** Oldest first. */
  public List<Correction> all() {
    return where(DSL.noCondition());
  }

  /** Oldest first. All but the last have been overtaken. */
  public List<Correction> open() {
    return where(
        DSL.notExists(
            DSL.selectOne()
                .from(CORRECTION_OUTCOME)
                .where(
                    CORRECTION_OUTCOME.FAMILY_ID.eq(CORRECTION.FAMILY_ID),
                    CORRECTION_OUTCOME.NUMBER.eq(CORRECTION.NUMBER))));
  }

  public Optional<Correction> find(int number) {
    return where(CORRECTION.NUMBER.eq(number)).stream().findFirst();
  }

  public void decide(int number, Correction.Decided decided) {
    sql.executeInsert(
        new CorrectionDecisionRecord(
            family.value(), number, decided.choice().code(), decided.actor(), decided.reason()));
  }

  public Optional<Correction.Decided> decided(int number) {
    return sql.selectFrom(CORRECTION_DECISION)
        .where(
            CORRECTION_DECISION.FAMILY_ID.eq(family.value()), CORRECTION_DECISION.NUMBER.eq(number))
        .fetchOptional(
            row ->
                new Correction.Decided(
                    Coded.parse(Choice.class, row.getChoice()), row.getActor(), row.getReason()));
  }

  public void settle(int number, Correction.Settled settled) {
    sql.executeInsert(
        new CorrectionOutcomeRecord(
            family.value(), number, settled.outcome().code(), settled.lastDay()));
  }

  /** By number. */
  public Map<Integer, Correction.Settled> settled() {
    return sql.selectFrom(CORRECTION_OUTCOME)
        .where(CORRECTION_OUTCOME.FAMILY_ID.eq(family.value()))
        .fetchMap(
            CorrectionOutcomeRecord::getNumber,
            row ->
                new Correction.Settled(
                    Coded.parse(Correction.Outcome.class, row.getOutcome()), row.getLastDay()));
  }

  private List<Correction> where(Condition which) {
    return sql.selectFrom(CORRECTION)
        .where(CORRECTION.FAMILY_ID.eq(family.value()), which)
        .orderBy(CORRECTION.NUMBER)
        .fetch(
            row ->
                new Correction(
                    family,
                    row.getNumber(),
                    row.getBatchId(),
                    row.getFirstDay(),
                    row.getLastDay(),
                    List.of(row.getLoadedBy()),
                    row.getInherits()));
  }
}
