package org.indexops.db.agenda;

import static org.indexops.db.jooq.Tables.STEP;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.Recall;
import org.indexops.db.jooq.tables.records.StepRecord;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** The steps that are done. */
public record StepStore(DSLContext sql) {
  /** A family's steps are added under its lock, so their ids rise in the order of their commits. */
  private record Done(long lastId, Map<Step.Key, Step> steps) {
    static final Done NONE = new Done(0, Map.of());
  }

  /** Keeps family locks apart from every other advisory lock. */
  private static final int FAMILY_LOCKS = 0x69786661;

  private static final long EVERY_FAMILY = 0x69786f7073616c6cL;

  /**
   * Only one transaction at a time may take a step for a family. Take this lock before any other.
   */
  public void lock(IndexId family) {
    sql.select(DSL.function("pg_advisory_xact_lock_shared", String.class, DSL.inline(EVERY_FAMILY)))
        .execute();
    sql.select(
            DSL.function(
                "pg_advisory_xact_lock",
                String.class,
                DSL.inline(FAMILY_LOCKS),
                DSL.val(family.value().hashCode())))
        .execute();
  }

  /**
   * Waits for every step in progress, and keeps new ones from starting. Take it before any other.
   */
  public void lockEveryFamily() {
    sql.select(DSL.function("pg_advisory_xact_lock", String.class, DSL.inline(EVERY_FAMILY)))
        .execute();
  }

  public void markDone(IndexId family, Step step, long batch) {
    sql.insertInto(STEP)
        .set(STEP.FAMILY_ID, family.value())
        .set(STEP.KIND, step.kind().code())
        .set(STEP.PERIOD, step.period())
        .set(STEP.COUNTRY, step.country() == null ? null : step.country().code())
        .set(STEP.NAME, step.name().code())
        .set(STEP.BUSINESS_DATE, step.date())
        .set(STEP.BATCH_ID, batch)
        .execute();
  }

  /** In the order in which they were done. */
  public Map<Step.Key, Step> done(IndexId family) {
    Done known = Recall.find(sql, family, 0, Done.class).orElse(Done.NONE);
    List<StepRecord> since = since(family, known.lastId());
    // The last one known is missing if its transaction was rolled back.
    if (known.lastId() > 0 && (since.isEmpty() || since.get(0).getStepId() != known.lastId())) {
      known = Done.NONE;
      since = since(family, 0);
    }
    Map<Step.Key, Step> done = new LinkedHashMap<>(known.steps());
    since.stream().map(StepStore::step).forEach(step -> done.put(step.key(), step));
    if (done.size() > known.steps().size()) {
      Recall.keep(
          sql,
          family,
          0,
          new Done(since.get(since.size() - 1).getStepId(), new LinkedHashMap<>(done)));
    }
    return done;
  }

  private List<StepRecord> since(IndexId family, long id) {
    return sql.selectFrom(STEP)
        .where(STEP.FAMILY_ID.eq(family.value()), STEP.STEP_ID.ge(id))
        .orderBy(STEP.STEP_ID)
        .fetch();
  }

  private static Step step(StepRecord row) {
    return new Step(
        Coded.parse(CycleKind.class, row.getKind()),
        row.getPeriod(),
        row.getCountry() == null ? null : new Country(row.getCountry()),
        Coded.parse(StepName.class, row.getName()),
        row.getBusinessDate());
  }
}
