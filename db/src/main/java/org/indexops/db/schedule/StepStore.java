package org.indexops.db.schedule;

import static org.indexops.db.jooq.Tables.STEP;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.FamilyCache;
import org.indexops.db.ScheduledBy;
import org.indexops.db.jooq.tables.records.StepRecord;
import org.jooq.DSLContext;

/** The steps that are done. */
public class StepStore {
  private final DSLContext sql;

  public StepStore(DSLContext sql) {
    this.sql = sql;
  }

  /** A family's steps are added under its lock, so their ids rise in the order of their commits. */
  private record Done(long lastId, Map<Step.Key, Step> steps) {
    static final Done NONE = new Done(0, Map.of());
  }

  public void markDone(IndexId family, Step step, long batch) {
    sql.insertInto(STEP)
        .set(STEP.FAMILY_ID, family.value())
        .set(STEP.KIND, step.kind().code())
        .set(STEP.PERIOD, step.period())
        .set(STEP.SCHEDULED_BY, ScheduledBy.write(step.index()))
        .set(STEP.COUNTRY, step.country() == null ? null : step.country().code())
        .set(STEP.NAME, step.name().code())
        .set(STEP.BUSINESS_DATE, step.date())
        .set(STEP.BATCH_ID, batch)
        .execute();
  }

  /** In the order in which they were done. */
  public Map<Step.Key, Step> done(IndexId family) {
    Done known = FamilyCache.find(sql, family, 0, Done.class).orElse(Done.NONE);
    List<StepRecord> since = since(family, known.lastId());
    // The last one known is missing if its transaction was rolled back.
    if (known.lastId() > 0 && (since.isEmpty() || since.get(0).getStepId() != known.lastId())) {
      known = Done.NONE;
      since = since(family, 0);
    }
    if (since.size() == 1 && known.lastId() > 0) {
      return known.steps();
    }
    Map<Step.Key, Step> done = new LinkedHashMap<>(known.steps());
    since.stream().map(StepStore::step).forEach(step -> done.put(step.key(), step));
    if (done.size() > known.steps().size()) {
      FamilyCache.keep(
          sql,
          family,
          0,
          new Done(since.get(since.size() - 1).getStepId(), Collections.unmodifiableMap(done)));
    }
    return Collections.unmodifiableMap(done);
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
        row.getBusinessDate(),
        ScheduledBy.read(row.getScheduledBy()));
  }
}
